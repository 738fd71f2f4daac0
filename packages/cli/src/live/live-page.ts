// What can be done with a stopped page: a step, or one of the commands.
import { resolve } from 'node:path';
import {
  impliedKinds,
  lineOf,
  paragraphs,
  type PromptOrder,
  type Step,
} from '@ember-yadda/core/-private/events';
import { loadOptions, markClosingCheck, nearest } from '@ember-yadda/core/-private/reader';
import { UsageError } from '../command-line/usage-error.ts';
import type { StoppedPage } from '../drive/stopped-pages.ts';
import { counted, shownPath } from '../formats/terminal-text.ts';
import { completeStep, phrasesOf, type Phrase } from './completion.ts';
import { keywordFor, readTypedStep } from './gherkin-text.ts';
import type { Reply } from './replies.ts';
import { saveScenario } from './save-scenario.ts';
import { Transcript } from './transcript.ts';

const COMMANDS = {
  ':page': "List the page's elements, with labels that steps can use",
  ':steps': 'List the steps so far',
  ':undo': 'Replay all but the last step, in a fresh app',
  ':replay': 'Replay all steps, in a fresh app',
  ':record': 'Start or stop turning what you do in the browser into steps',
  ':save': 'With FILE [TITLE]: add the steps to that feature, as a scenario',
  ':quit': 'Leave the prompt',
  ':help': 'Show this list',
};
const GONE: Reply = { status: 'failed', message: 'The page did not answer.' };
const CANNOT_REPLAY =
  'The steps cannot be replayed: tests/helpers/yadda-annotations.js sets this app up only once for each test, so it cannot be restarted.';
const FILE_AND_TITLE = /^(.*?\.(?:feature|specification|spec))(?:\s+(.+))?$/;

export interface LiveSettings {
  root: string;
  headed: boolean;
}

export class LivePage {
  readonly transcript: Transcript;
  readonly #page: StoppedPage;
  readonly #settings: LiveSettings;
  #isRecording = false;
  #phrases: Phrase[] | undefined;

  constructor(page: StoppedPage, settings: LiveSettings) {
    [this.#page, this.#settings] = [page, settings];
    this.transcript = new Transcript(page.stop.steps, page.case);
  }

  /** Whatever goes wrong is in the reply, so that the steps so far are not lost. */
  async enter(entry: string): Promise<Reply> {
    try {
      await this.collectRecorded();
      return await (entry.startsWith(':') ? this.#command(entry) : this.#step(entry));
    } catch (error) {
      return { status: 'failed', message: (error as Error).message };
    }
  }

  /** The text that a person is typing into a field becomes a step only once they do something else. */
  async collectRecorded(): Promise<void> {
    if (this.#isRecording) await this.#page.ask({ type: 'record', isOn: true });
  }

  /** Adds the steps to a feature, and gives their place. */
  save(operands: string): Reply {
    const [, name, title] = FILE_AND_TITLE.exec(operands) ?? [];
    if (!name) throw new UsageError('Name a feature file, as in tests/acceptance/orders.feature.');
    const { root } = this.#settings;
    const { steps } = this.transcript;
    if (steps.length === 0)
      throw new UsageError('No step has passed yet, so there is nothing to save.');
    const file = resolve(name);
    const { line, remarks } = saveScenario({ root, file, title, steps, from: this.#page.case });
    this.transcript.noteSaved();
    const saved = `${shownPath(file)}:${line}`;
    return { status: 'passed', message: `Saved as ${saved}`, saved, remarks };
  }

  /** Gives whole lines. */
  async complete(typed: string): Promise<string[]> {
    const { vocabulary, steps } = this.transcript;
    const begun = vocabulary.step(typed);
    if (!begun) {
      const kinds = ['Given', 'When', 'Then', 'Any'] as const;
      const starts = [...kinds.map((one) => keywordFor(one, vocabulary)), ...Object.keys(COMMANDS)];
      return starts.filter((start) => start.startsWith(typed));
    }
    const asked = this.#page.ask({ type: 'page' });
    this.#phrases ??= phrasesOf(this.#settings.root, this.#page.stop.path);
    const kind = begun.kind === 'Any' ? (impliedKinds(steps).at(-1) ?? 'Any') : begun.kind;
    const text = typed.slice(begun.keyword.length);
    const { labels = [] } = (await asked) ?? {};
    const [own, any] = [kind, 'Any' as const].map((one) =>
      completeStep(text, one, this.#phrases!, labels),
    );
    return (own!.length > 0 ? own! : any!).map((ending) => typed + ending);
  }

  async #ask(order: PromptOrder): Promise<Reply & { step?: Step }> {
    const answer = await this.#page.ask(order);
    if (!answer) return GONE;
    const { failures, ...rest } = answer;
    const message = paragraphs(...failures.map((failure) => failure.message));
    return { ...rest, message: message || undefined };
  }

  async #step(entry: string): Promise<Reply> {
    const { steps, vocabulary } = this.transcript;
    const typed = readTypedStep(entry, vocabulary, loadOptions(this.#settings.root));
    const order = { type: 'step', steps: markClosingCheck([...steps, typed]) } as const;
    const { step, ...reply } = await this.#ask(order);
    if (step) steps.push(step);
    return reply;
  }

  #command(entry: string): Reply | Promise<Reply> {
    const [, name = '', operands = ''] = /^(\S+)\s*(.*)/.exec(entry)!;
    const names = Object.keys(COMMANDS);
    if (!names.includes(name))
      throw new UsageError(
        `There is no command ${name}. The nearest is ${nearest(name, names)[0] ?? ':help'}.`,
      );
    if (name === ':save') return this.#saveAndReplay(operands);
    if (operands) throw new UsageError(`${name} takes no arguments.`);
    if (name === ':page') return this.#ask({ type: 'page' });
    if (name === ':steps') return { status: 'passed', steps: this.transcript.lines };
    if ([':undo', ':replay'].includes(name) && !this.#page.stop.canReplay)
      throw new UsageError(CANNOT_REPLAY);
    if (name === ':undo') return this.#undo();
    if (name === ':replay') return this.#replay(this.transcript.steps);
    if (name === ':record') return this.#toggleRecording();
    const remarks = Object.entries(COMMANDS).map(([one, text]) => one.padEnd(9) + text);
    return { status: 'passed', message: 'Type a step, or a command. Tab completes.', remarks };
  }

  async #replay(steps: Step[], type: 'replay' | 'verify' = 'replay'): Promise<Reply> {
    const { status, message, url } = await this.#ask({ type, steps });
    if (status === 'passed')
      return { status, url, message: `Replayed ${counted(steps.length, 'step')}.` };
    return { status, url, message: paragraphs('The replay has stopped.', message) };
  }

  async #undo(): Promise<Reply> {
    const { steps } = this.transcript;
    const last = steps.pop();
    if (!last) throw new UsageError('There is no step to undo.');
    return { ...(await this.#replay(steps)), remarks: [`Removed: ${lineOf(last)}`] };
  }

  /** A recorded step has never run, and a typed one has had a person's pauses around it. */
  async #saveAndReplay(operands: string): Promise<Reply> {
    const { message, saved, remarks } = this.save(operands);
    if (!this.#page.stop.canReplay) return { status: 'passed', message, saved, remarks };
    const replay = await this.#replay(markClosingCheck(this.transcript.steps), 'verify');
    const passes = remarks?.length ? '. Its steps pass here, but:' : ', and it passes.';
    const verdict =
      replay.status === 'passed' ? passes : `, but it does not pass. ${replay.message}`;
    return { ...replay, message: message + verdict, saved, remarks };
  }

  async #toggleRecording(): Promise<Reply> {
    if (!this.#settings.headed)
      throw new UsageError(':record needs a browser that you can see. Start again with --headed.');
    const isOn = (this.#isRecording = !this.#isRecording);
    const reply = await this.#ask({ type: 'record', isOn });
    if (reply.status !== 'passed') return reply;
    if (!isOn) return { ...reply, message: 'The recording has stopped.' };
    const message =
      'Recording. Alt-click an element to add a check for it. Type :record again to stop.';
    const isBlank = reply.url === undefined && !(await this.#ask({ type: 'page' })).outline;
    if (!isBlank) return { ...reply, message };
    // There would be nothing to click on.
    const visit = `${keywordFor('When', this.transcript.vocabulary)}I visit "/"`;
    const visited = await this.#step(visit);
    return { status: 'passed', url: visited.url, message, remarks: [visited.message ?? visit] };
  }
}
