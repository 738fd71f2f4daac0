// Records one attempt at a scenario. The page is copied only when it may have changed.
import type { Recording, RecordingSettings, StageFacts } from '@ember-yadda/core/-private/events';
import { consoleText } from '../../messages/console-text.ts';
import type { PageView, StageTrace } from '../trace-data.ts';
import { isField, isPasswordField, stateOf, type Field } from './fields.ts';
import { PageCopy } from './page-copy.ts';

/** A copy of the page, or why there is none. */
type Copy = PageCopy | string;

export type ViewRecord = Omit<PageView, 'page' | 'marked'> & { copy: Copy; marked: Element[] };

export interface StageRecord extends Omit<StageTrace, 'before' | 'after'> {
  before: ViewRecord;
  after: ViewRecord;
  passwords: string[];
}

const MOST_ELEMENTS = 50_000;
const MOST_MARKS = 100;
const MOST_LOG_LINES = 200;
const EMPTY = 'The app has shown nothing yet.';
const FIRST_INPUT = ['pointerdown', 'mousedown', 'keydown', 'beforeinput'];
const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

let current: AttemptRecording | undefined;

/** These listeners come before any of the app's. */
export function listenForRecordings(): void {
  for (const type of FIRST_INPUT) addEventListener(type, () => current?.beforeInput(), true);
  addEventListener('input', (event) => current?.notePassword(event.composedPath()[0]), true);
  for (const level of ['log', 'info', 'warn', 'error'] as const) {
    const original = console[level].bind(console);
    console[level] = (...args: unknown[]): void => {
      current?.noteLog(level, args);
      original(...args);
    };
  }
}

export class AttemptRecording implements Recording {
  readonly #settings: RecordingSettings;
  readonly #observer = new MutationObserver(() => this.#noteChange());
  readonly #passwords = new Map<Field, string>();
  #earlierPasswords: string[] = [];
  #log: string[] = [];
  #copy: Copy = EMPTY;
  #fieldStates: string[] = [];
  #hasChanged = false;
  #before: Omit<ViewRecord, 'marked'> = { copy: EMPTY };
  #awaitsInput = false;

  constructor(settings: RecordingSettings) {
    this.#settings = settings;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- The listeners outlive each recording.
    current = this;
  }

  startStage(): void {
    this.#awaitsInput = true;
  }

  /** The step may have waited for its element, which the page before it should show. */
  beforeInput(): void {
    if (this.#awaitsInput && this.#isOutdated()) this.#before.copy = this.#copyPage();
    this.#awaitsInput = false;
  }

  notePassword(field: EventTarget | undefined): void {
    if (!isField(field) || !isPasswordField(field)) return;
    const earlier = this.#passwords.get(field);
    // Each key makes it one letter longer, and those beginnings are no passwords.
    if (earlier && !field.value.startsWith(earlier)) this.#earlierPasswords.push(earlier);
    this.#passwords.set(field, field.value);
  }

  noteLog(level: string, args: unknown[]): void {
    const { length } = this.#log;
    if (length < MOST_LOG_LINES) this.#log.push(`${level}: ${consoleText(args)}`);
    else if (length === MOST_LOG_LINES) this.#log.push('The later lines are left out.');
  }

  endStage({ url, redirect, elements, hasOnlyLooked, calls, waits }: StageFacts): StageRecord {
    this.#awaitsInput = false;
    const copy = hasOnlyLooked && !this.#isOutdated() ? this.#copy : this.#copyPage();
    const marked = [...new Set(elements)].slice(0, MOST_MARKS);
    const withMarks = (view: Omit<ViewRecord, 'marked'>): ViewRecord => ({
      ...view,
      marked:
        typeof view.copy === 'string'
          ? []
          : marked.flatMap((one) => (view.copy as PageCopy).cloneOf(one) ?? []),
    });
    const before = withMarks(this.#before);
    this.#before = { copy, url, redirect };
    const passwords = [...this.#earlierPasswords.splice(0), ...this.#passwords.values()];
    return {
      before,
      after: withMarks(this.#before),
      calls,
      waits,
      console: this.#log.splice(0),
      passwords,
    };
  }

  stop(): void {
    this.#observer.disconnect();
    if (current === this) current = undefined;
  }

  #noteChange(): void {
    this.#hasChanged = true;
    this.#observer.disconnect();
  }

  #isOutdated(): boolean {
    const copy = this.#copy;
    if (typeof copy === 'string' || this.#hasChanged) return true;
    if (this.#observer.takeRecords().length > 0) this.#noteChange();
    return (
      this.#hasChanged || copy.fields.some((one, at) => stateOf(one) !== this.#fieldStates[at])
    );
  }

  #copyPage(): Copy {
    this.#observer.disconnect();
    this.#hasChanged = false;
    const copy = (this.#copy = this.#tryToCopy());
    if (typeof copy === 'string') return copy;
    for (const root of copy.roots) this.#observer.observe(root, CHANGES);
    for (const field of copy.fields) this.notePassword(field);
    this.#fieldStates = copy.fields.map(stateOf);
    return copy;
  }

  #tryToCopy(): Copy {
    const root = this.#settings.testRoot();
    if (!root?.hasChildNodes()) return EMPTY;
    if (root.getElementsByTagName('*').length > MOST_ELEMENTS)
      return `The page is left out, since it has more than ${MOST_ELEMENTS.toLocaleString('en')} elements.`;
    try {
      return new PageCopy(this.#settings);
    } catch (error) {
      // A trace must never change a verdict.
      return `The page could not be copied: ${String(error)}`;
    }
  }
}
