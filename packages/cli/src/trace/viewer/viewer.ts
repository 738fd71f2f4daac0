// Scenarios and steps on one side, and the chosen step on the other.
import type { Entry, Stage, Summary } from '../entry-data.ts';
import type { AttemptTrace, StageTrace } from '../trace-data.ts';
import { ChoiceList, optionFor } from './choice-list.ts';
import { detailsOf } from './details.ts';
import { element } from './dom.ts';
import { PagePane } from './page-pane.ts';
import { readTrace } from './stored.ts';

type Side = 'before' | 'after';

/** What needs a look comes first. The attempts at one scenario stay together. */
const RANKS: Record<string, number> = { 'failed as expected': 1, passed: 2, skipped: 3 };
const KEYS: Record<string, Side> = { ArrowLeft: 'before', ArrowRight: 'after' };

const hasFailed = ({ status }: Stage): boolean => status !== 'passed' && status !== 'skipped';

/** A click may take its own element off the page. */
function sideToShow(stage: Stage, trace: StageTrace | undefined): Side {
  const isGone = trace && trace.before.marked.length > 0 && trace.after.marked.length === 0;
  return isGone && !hasFailed(stage) ? 'before' : 'after';
}

export class Viewer {
  readonly #entries: Entry[];
  readonly #scenarios = new ChoiceList('Scenarios', (at) => void this.#chooseEntry(at));
  readonly #steps = new ChoiceList('Steps', (at) => this.#chooseStage(at));
  readonly #pane = new PagePane();
  readonly #details = element('div', { class: 'details' });
  readonly #address = element('span', { class: 'address' });
  readonly #sides = {
    before: element('button', { 'aria-keyshortcuts': 'ArrowLeft' }, 'Before'),
    after: element('button', { 'aria-keyshortcuts': 'ArrowRight' }, 'After'),
  };
  #entry: Entry | undefined;
  #trace: AttemptTrace | undefined;
  #stages: Stage[] = [];
  #stage: Stage | undefined;

  constructor(entries: Entry[], summary: Summary) {
    this.#entries = entries.toSorted((a, b) => (RANKS[a.verdict] ?? 0) - (RANKS[b.verdict] ?? 0));
    document.body.append(...this.#layOut(summary));
    this.#scenarios.fill(
      this.#entries.map(({ verdict, title, group, remark }) =>
        optionFor(
          verdict,
          title,
          element('small', { class: 'below' }, [group, remark].filter(Boolean).join(' · ')),
        ),
      ),
    );
    for (const side of Object.values(KEYS))
      this.#sides[side].addEventListener('click', () => this.#showSide(side));
    addEventListener('keydown', ({ key, target, altKey, metaKey }) => {
      const side = KEYS[key];
      if (side && !altKey && !metaKey && !(target instanceof HTMLInputElement))
        this.#showSide(side);
    });
    this.#steps.element.focus();
    if (entries.length > 0) void this.#chooseEntry(0);
    else this.#pane.say('This run has no scenarios.');
  }

  #layOut({ isSuccess, counts, warnings }: Summary): Element[] {
    const name = 'Find a scenario';
    const search = element('input', { type: 'search', placeholder: name, 'aria-label': name });
    search.addEventListener('input', () => {
      const words = search.value.toLowerCase().split(/\s+/);
      this.#scenarios.showOnly((at) => {
        const { group, title, verdict } = this.#entries[at]!;
        return words.every((word) => `${group} ${title} ${verdict}`.toLowerCase().includes(word));
      });
    });
    const verdict = isSuccess ? 'Passed' : 'Failed';
    document.title = `Trace: ${verdict}, ${counts}`;
    const keys = element('small', {}, '↑ ↓ choose a step, ← → before and after');
    const { before, after } = this.#sides;
    return [
      element(
        'header',
        {},
        element('h1', { class: verdict.toLowerCase() }, verdict),
        counts,
        keys,
        warnings.length > 0 &&
          element(
            'div',
            { class: 'notes', tabindex: '0' },
            ...warnings.map((text) => element('p', {}, text)),
          ),
      ),
      element(
        'nav',
        {},
        search,
        this.#scenarios.element,
        element('h2', {}, 'Steps'),
        this.#steps.element,
      ),
      element(
        'main',
        {},
        element('div', { class: 'toolbar' }, before, after, this.#address, this.#pane.sizeButton),
        this.#pane.element,
        this.#pane.notes,
        this.#details,
      ),
    ];
  }

  async #chooseEntry(index: number): Promise<void> {
    const entry = (this.#entry = this.#entries[index]!);
    this.#scenarios.markChosen(index);
    this.#steps.element.ariaBusy = 'true';
    const trace = typeof entry.trace === 'string' ? await readTrace(entry.trace) : undefined;
    if (this.#entry !== entry) return;
    this.#steps.element.ariaBusy = null;
    this.#trace = trace;
    this.#stages = entry.stages.filter((stage) => this.#isWorthListing(stage));
    this.#steps.fill(
      this.#stages.map((stage) => {
        const failed = this.#traceOf(stage)?.calls.findLast((call) => call.hasFailed);
        const badge =
          !!failed &&
          element('small', { class: 'badge', title: 'A call has failed' }, String(failed.status));
        return optionFor(
          stage.status,
          stage.text,
          badge,
          stage.status !== 'skipped' && element('small', {}, stage.time),
        );
      }),
    );
    this.#chooseStage(Math.max(this.#stages.findIndex(hasFailed), 0));
  }

  /** The set-up and the teardown are listed only if something has happened in them. */
  #isWorthListing(stage: Stage): boolean {
    const { place, message, attachments, index } = stage;
    const { calls = [], console = [], after } = this.#traceOf(stage) ?? {};
    const isOnlyOne = index === 0 && this.#entry!.stages.length <= 2;
    const hasContent = attachments.length + calls.length + console.length > 0;
    return Boolean(place ?? message) || isOnlyOne || hasContent || typeof after?.page === 'number';
  }

  #traceOf({ index }: Stage): StageTrace | undefined {
    return this.#trace?.stages[index] ?? undefined;
  }

  #chooseStage(index: number): void {
    const stage = (this.#stage = this.#stages[index]!);
    const earlier = this.#trace?.stages.slice(0, stage.index).filter((one) => one !== null) ?? [];
    this.#steps.markChosen(index);
    this.#details.replaceChildren(...detailsOf(stage, this.#traceOf(stage), earlier));
    this.#showSide(sideToShow(stage, this.#traceOf(stage)));
  }

  #showSide(side: Side): void {
    const [stage, entry] = [this.#stage, this.#entry];
    if (!stage || !entry) return;
    for (const [name, button] of Object.entries(this.#sides))
      button.setAttribute('aria-pressed', String(name === side));
    const view = this.#traceOf(stage)?.[side];
    this.#address.textContent = view?.redirect ?? view?.url ?? '';
    const attached = side === 'after' && stage.attachments.find(({ name }) => name === 'page.html');
    if (view)
      this.#pane.show(this.#trace!, view, stage).catch((error: unknown) => {
        if (this.#stage === stage) this.#pane.say(`This page cannot be shown: ${String(error)}`);
      });
    else if (attached) this.#pane.showAttached(attached.body);
    else if (typeof entry.trace !== 'string') this.#pane.say(entry.trace.missing);
    else
      this.#pane.say(
        stage.place ? 'This step did not run, so it has no page.' : 'The teardown has no page.',
      );
  }
}
