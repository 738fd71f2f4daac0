// A list in which one item is chosen, with the mouse or with the arrow keys, Home and End.
import { element } from './dom.ts';

const SYMBOLS: Record<string, string> = {
  passed: '✓',
  flaky: '✓',
  skipped: '–',
  'failed as expected': '!',
};

export function optionFor(status: string, text: string, ...remarks: (Node | false)[]): HTMLElement {
  const symbol = element('span', { role: 'img', 'aria-label': status }, SYMBOLS[status] ?? '✗');
  const attributes = { role: 'option', 'aria-selected': 'false', 'data-status': status };
  return element('div', attributes, symbol, element('span', { class: 'text' }, text), ...remarks);
}

export class ChoiceList {
  readonly element: HTMLElement;
  #options: HTMLElement[] = [];
  #chosen: HTMLElement | undefined;

  constructor(name: string, onChoose: (index: number) => void) {
    this.element = element('div', { role: 'listbox', 'aria-label': name, tabindex: '0', id: name });
    const choose = (option: HTMLElement | null | undefined): void => {
      if (option && option !== this.#chosen) onChoose(this.#options.indexOf(option));
    };
    this.element.addEventListener('click', ({ target }) =>
      choose((target as Element).closest<HTMLElement>('[role=option]')),
    );
    this.element.addEventListener('keydown', (event) => {
      const shown = this.#options.filter(({ hidden }) => !hidden);
      const at = shown.indexOf(this.#chosen!);
      const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: shown.length - 1 }[
        event.key
      ];
      if (next === undefined) return;
      event.preventDefault();
      choose(shown[next]);
    });
  }

  fill(options: HTMLElement[]): void {
    this.#options = options;
    this.element.replaceChildren();
    options.forEach((option, at) => {
      option.id = `${this.element.id}-${at}`;
      this.element.append(option);
    });
  }

  showOnly(fits: (index: number) => boolean): void {
    this.#options.forEach((option, at) => (option.hidden = !fits(at)));
  }

  markChosen(index: number): void {
    this.#chosen?.setAttribute('aria-selected', 'false');
    const chosen = (this.#chosen = this.#options[index]!);
    chosen.setAttribute('aria-selected', 'true');
    chosen.scrollIntoView({ block: 'nearest' });
    this.element.setAttribute('aria-activedescendant', chosen.id);
  }
}
