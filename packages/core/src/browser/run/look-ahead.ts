// Some checks are about what an action has done, and so have to begin before it.
import type { ResolvedStep } from '../../shared/library/library.ts';
import type { Step } from '../../shared/model/feature.ts';
import { QUOTED } from '../../shared/text/quoted.ts';
import { splitTiming } from '../../shared/wording/timing.ts';
import type { Page } from '../page/page.ts';
import { Watch } from '../page/watch.ts';
import { canLook, isAbsence, isCheck, isWait, look } from './looking.ts';

/** What a check is about: a text in quotes, or else its object or its subject. */
const NAMES = [
  new RegExp(QUOTED),
  /(?<=^[Tt]here .*| sees? .*)\S+$/,
  /\S+(?= (?:should|is) )|\S+$/,
];

/** Whether one of the texts names what this check is about. */
function mention(texts: string[], check: Step): boolean {
  const text = (splitTiming(check.text)?.check ?? check.text).replace(/\.$/, '');
  const [name = ''] = NAMES.flatMap((pattern) => pattern.exec(text)?.[0] ?? []);
  return texts.some((other) => other.includes(name));
}

export class LookAhead {
  readonly #page: Page;
  readonly #steps: Step[];
  readonly #resolved: (ResolvedStep | undefined)[];
  readonly #watches = new Map<Step, Watch>();
  /** The absences that held before the last action. */
  readonly #heldBefore = new Set<Step>();
  #hasActed = (): boolean => false;

  constructor(page: Page, steps: Step[], resolved: (ResolvedStep | undefined)[]) {
    [this.#page, this.#steps, this.#resolved] = [page, steps, resolved];
  }

  /** Prepares the checks that follow this step, if it is an action or the first step. */
  async before(step: Step): Promise<void> {
    const at = this.#steps.indexOf(step);
    // One that is typed at the prompt has none after it.
    if (at < 0) return;
    const isAction = !this.#isCheckAt(at);
    if (!isAction && at > 0) return;
    const [page, { actions }] = [this.#page, this.#page];
    this.#hasActed = () => page.actions > actions || /^When/.test(this.#resolved[at]?.key ?? '');
    const first = at + Number(isAction);
    this.#startWatches(first);
    if (isAction && page.isRealistic) await this.#tryAbsences(first);
  }

  /** A step that only waits is no action, so a `never` after it still looks back at the action. */
  #startWatches(first: number): void {
    const page = this.#page;
    const [checked, checkedBeforeWait]: [string[], string[]] = [[], []];
    for (let at = first; this.#isCheckAt(at) || isWait(this.#resolved[at]); at++) {
      const [step, resolved] = [this.#steps[at]!, this.#resolved[at]!];
      if (isWait(resolved)) checkedBeforeWait.push(...checked.splice(0));
      else if (resolved.timing?.kind !== 'never') checked.push(step.text);
      // A scenario that has checked for a toast and then waits means that it does not come back.
      else if (canLook(resolved) && !this.#watches.has(step) && !mention(checkedBeforeWait, step))
        this.#watches.set(step, new Watch(page, () => look(page, resolved)));
    }
  }

  async #tryAbsences(first: number): Promise<void> {
    const seen: string[] = [];
    for (let at = first; this.#isCheckAt(at); at++) {
      const [step, resolved] = [this.#steps[at]!, this.#resolved[at]!];
      if (!isAbsence(step, resolved)) seen.push(step.text);
      // A scenario that has checked for a toast means to see it go.
      else if (canLook(resolved) && !resolved.timing && !mention(seen, step))
        await look(this.#page, resolved).then(
          () => this.#heldBefore.add(step),
          () => {},
        );
    }
  }

  watchOf(step: Step): Watch | undefined {
    return this.#watches.get(step);
  }

  /** Whether anything that this absence finds must have come with the last action. */
  heldBeforeAction(step: Step): boolean {
    return this.#heldBefore.has(step) && this.#hasActed();
  }

  #isCheckAt(at: number): boolean {
    const resolved = this.#resolved[at];
    return resolved !== undefined && isCheck(resolved);
  }
}
