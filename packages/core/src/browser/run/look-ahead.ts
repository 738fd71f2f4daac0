// Some checks are about what an action has done, and so have to begin before it.
import type { ResolvedStep } from '../../shared/library/library.ts';
import type { Step } from '../../shared/model/feature.ts';
import { QUOTED } from '../../shared/text/quoted.ts';
import type { Page } from '../page/page.ts';
import { Watch } from '../page/watch.ts';
import { canLook, isAbsence, isCheck, look } from './looking.ts';

const LAST_NAME = new RegExp(`${QUOTED}|\\S+(?= (?:should|is) )|\\S+$`);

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
    const seen: string[] = [];
    for (let next = at + Number(isAction); this.#isCheckAt(next); next++) {
      const [check, resolved] = [this.#steps[next]!, this.#resolved[next]!];
      if (resolved.timing?.kind === 'never') {
        if (canLook(resolved))
          this.#watches.set(check, new Watch(page, () => look(page, resolved)));
      } else if (!isAbsence(check, resolved)) {
        seen.push(check.text);
      } else if (isAction && page.isRealistic && canLook(resolved) && !resolved.timing) {
        // A scenario that has checked for a toast means to see it go.
        const [name = ''] = LAST_NAME.exec(check.text.replace(/\.$/, '')) ?? [];
        const holds = (): Promise<boolean> =>
          look(page, resolved).then(
            () => true,
            () => false,
          );
        if (!seen.some((text) => text.includes(name)) && (await holds()))
          this.#heldBefore.add(check);
      }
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
