// Puts what a person has done into the words of the ready-made steps.
import type { RecordedStep } from '../../shared/events/protocol.ts';
import { inQuotes, isQuotable, UNQUOTABLE } from '../../shared/text/quoted.ts';
import { isControl, isField } from '../dom/roles.ts';
import { hasValue, readText } from '../dom/shown-text.ts';
import { testHelpers } from '../dom/test-root.ts';
import { Labeller } from '../lookup/plainest-label.ts';
import type { Page } from '../page/page.ts';

export const CHOICES = 'input[type=checkbox], input[type=radio]';
const PASSWORDS = '[type=password], [autocomplete*=password]';

const asJson = (text: string): string =>
  JSON.stringify(text).replace(
    UNQUOTABLE,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export class StepWriter {
  readonly #page: () => Page;
  readonly #write: (step: RecordedStep) => void;

  constructor(page: () => Page, write: (step: RecordedStep) => void) {
    [this.#page, this.#write] = [page, write];
  }

  labelFor(element: Element, tellsRole?: boolean): string {
    const labeller = new Labeller(testHelpers().getRootElement(), this.#page().labelRules);
    return labeller.labelFor(element, tellsRole);
  }

  action(text: string, more?: Partial<RecordedStep>): void {
    this.#write({ kind: 'When', text: `I ${text}`, ...more });
  }

  fill(field: Element, label: string, text: string): void {
    const isBlock = /^[^\n]+(?:\n+[^\n]+)+$/.test(text) && text.split('\n').every(isQuotable);
    if (text === '') this.action(`clear ${label}`);
    else if (isBlock) this.action(`fill in ${label} with:`, { docString: text });
    else this.action(`fill in ${label} with ${this.#quote(text, field)}`);
  }

  select(label: string, option: HTMLOptionElement): void {
    this.action(`select ${this.#quote(option.label)} from ${label}`);
  }

  choose(box: HTMLInputElement): void {
    const verb = box.type === 'radio' ? 'choose' : box.checked ? 'check' : 'uncheck';
    this.action(`${verb} ${this.labelFor(box)}`);
  }

  /** A check that the element is as it is now. */
  check(element: Element): void {
    this.#write({ kind: 'Then', text: this.#describe(element) });
  }

  #describe(element: Element): string {
    const [text] = readText(element);
    const label = this.labelFor(element, isControl(element) ? !isField(element) : text === '');
    if (element.matches(CHOICES))
      return `${label} should ${(element as HTMLInputElement).checked ? '' : 'NOT '}be checked`;
    if (hasValue(element) && isField(element))
      return `${label} should have value ${this.#quote(element.value, element)}`;
    const isToldByLabel = label.startsWith(inQuotes(text)) && !isField(element);
    if (text === '' || isToldByLabel || (isControl(element) && !isField(element)))
      return `I should see ${label}`;
    return `${label} should have text ${this.#quote(text)}`;
  }

  /** A password goes into a variable, and so does a text that a step would not take as it is. */
  #quote(text: string, field?: Element): string {
    const isPassword = text !== '' && field?.matches(PASSWORDS) === true;
    if (!isPassword && isQuotable(text)) return inQuotes(text);
    const { variables } = this.#page().scenario;
    const stem = isPassword ? 'password' : 'text';
    let name = stem;
    for (let count = 2; variables.has(name) && variables.get(name) !== text; count++)
      name = `${stem}${count}`;
    if (!variables.has(name)) {
      variables.set(name, text);
      const masked = isPassword ? `variable ${name} is "••••••"` : undefined;
      this.#write({ kind: 'Given', text: `variable ${name} is ${asJson(text)}`, masked });
    }
    return `"\${${name}}"`;
  }
}
