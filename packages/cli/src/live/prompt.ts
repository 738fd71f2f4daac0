// The prompt at a stopped page: it reads entries until it is left, and sees that no step is lost.
import { indent, lineOf, paragraphs } from '@ember-yadda/core/-private/events';
import { interrupt, withoutKeys } from '../drive/keys.ts';
import type { News, StoppedPage } from '../drive/stopped-pages.ts';
import type { Screen, Style } from '../formats/screen.ts';
import { asPlainText, counted } from '../formats/terminal-text.ts';
import { timeOf } from '../formats/wording.ts';
import { linesOf } from './gherkin-text.ts';
import { Lines } from './lines.ts';
import { LivePage, type LiveSettings } from './live-page.ts';
import { readEntry } from './read-entry.ts';
import { printAsJson, showReply, type Reply } from './replies.ts';

const HOW_TO = 'Type a step, or :help. Tab completes.';
const HOW_TO_GO_ON = `The page is left as it is. ${HOW_TO} To continue, press Enter here or call resumeTest() in the browser's console.`;
const LOST = 'The browser has closed, or has left or reloaded the page.';

interface PromptSettings extends LiveSettings {
  screen: Screen;
  json?: boolean;
}

export class Prompt {
  /** Whether a step, a command or the app has failed. */
  hasFailed = false;
  readonly isTerminal: boolean;
  readonly #page: StoppedPage;
  readonly #live: LivePage;
  readonly #settings: PromptSettings;
  /** At Ctrl-C, or when the page has gone. */
  readonly #leaving = new AbortController();
  /** For the next line of JSON, since nothing else may come between the answers. */
  readonly #news: string[] = [];
  #lines: Lines | undefined;
  #isInterrupted = false;

  constructor(page: StoppedPage, settings: PromptSettings) {
    [this.#page, this.#settings] = [page, settings];
    this.#live = new LivePage(page, settings);
    this.isTerminal = process.stdin.isTTY && !settings.json;
    page.ended.addEventListener('abort', () => this.#leaving.abort());
  }

  async run(): Promise<void> {
    const page = this.#page;
    this.#greet();
    page.onNews = (news) => this.#show(news);
    page.earlyNews.forEach(page.onNews);
    await withoutKeys(async () => {
      await this.#answerEntries();
      const ending = page.ended.reason as unknown;
      if (ending === 'lost') this.#fail(LOST);
      // Where the run goes on by itself, its output would get in the way of a question.
      if (this.isTerminal && ending !== 'resumed' && ending !== 'cut') await this.#offerToSave();
      if (this.isTerminal || ending) this.#showUnsaved();
    });
    if (this.#isInterrupted) interrupt();
  }

  #greet(): void {
    const { reason, failure, steps } = this.#page.stop;
    const { screen } = this.#settings;
    if (reason === 'end') {
      for (const step of steps) screen.line(screen.paint('dim', asPlainText(`✓ ${lineOf(step)}`)));
      if (failure) this.#fail(failure.message);
      if (this.isTerminal) screen.line(screen.paint('dim', `${HOW_TO} Press Ctrl-D to quit.`));
      return;
    }
    const { path, line } = this.#page.stop;
    const why = indent(asPlainText(failure?.message ?? `Paused in ${path}:${line}`), 3);
    screen.line(`\n${paragraphs(why, screen.paint('dim', HOW_TO_GO_ON))}`);
  }

  async #answerEntries(): Promise<void> {
    const { signal } = this.#leaving;
    const left = new Promise<undefined>((resolve) =>
      signal.addEventListener('abort', () => resolve(undefined)),
    );
    const isMidRun = this.#page.stop.reason !== 'end';
    const lines = (this.#lines = new Lines({
      isTerminal: this.isTerminal,
      complete: (typed) => this.#live.complete(typed).catch(() => []),
      onInterrupt: () => {
        this.#isInterrupted = true;
        this.#leaving.abort();
      },
    }));
    let entry: string | undefined;
    while ((entry = await readEntry(lines, signal)) !== undefined) {
      if (entry === ':quit' || (entry === '' && isMidRun)) break;
      if (entry === '' || entry.startsWith('#')) continue;
      const started = performance.now();
      const reply = await Promise.race([this.#live.enter(entry), left]);
      await this.#reply(entry, reply, performance.now() - started);
    }
    if (entry === ':quit' && this.#settings.json) await this.#reply(entry, { status: 'passed' }, 0);
    // A run without any input stays stopped, for a person at the browser's console.
    if (isMidRun && !this.isTerminal && !Lines.hasReadAny) await left;
    await Promise.race([this.#live.collectRecorded(), left]);
    lines.close();
    this.#lines = undefined;
  }

  async #reply(entry: string, given: Reply | undefined, milliseconds: number): Promise<void> {
    const { screen, json } = this.#settings;
    const reply = given ?? {
      status: 'failed',
      message: 'The step or command was interrupted before it finished.',
    };
    this.hasFailed ||= reply.status !== 'passed';
    const remarks = [...this.#news.splice(0), ...(reply.remarks ?? [])];
    if (json) return printAsJson(entry, { ...reply, remarks });
    showReply(screen, reply, `${entry.split('\n')[0]}  ${timeOf(milliseconds)}`);
  }

  #say(style: Style, text: string): void {
    const { screen, json } = this.#settings;
    const print = (): void => screen.line(screen.paint(style, asPlainText(text)));
    if (json) this.#news.push(text);
    if (this.#lines) this.#lines.above(print);
    else print();
  }

  #fail(message: string): void {
    this.hasFailed = true;
    this.#say('red', `✗ ${message}`);
  }

  #show(news: News): void {
    if (news.type === 'app-failed') return this.#fail(news.failure.message);
    if (news.type !== 'recorded') return this.#say('yellow', news.text);
    const { masked } = news.step;
    const step = this.#live.transcript.addRecorded(news.step);
    this.#say('cyan', `● ${linesOf({ ...step, text: masked ?? step.text }).join('\n  ')}`);
    if (masked)
      this.#say(
        'yellow',
        'If you save these steps, this one will contain the password as plain text.',
      );
  }

  async #offerToSave(): Promise<void> {
    const { transcript } = this.#live;
    const { screen } = this.#settings;
    const declining = new AbortController();
    const lines = new Lines({ isTerminal: true, onInterrupt: () => declining.abort() });
    while (transcript.unsavedCount > 0) {
      const count = counted(transcript.unsavedCount, 'new step');
      const question = `Save ${count}? Name a feature file, or press Enter: `;
      const answer = (await lines.next(question, declining.signal))?.replace(/^:save\b/, '').trim();
      if (!answer) break;
      try {
        showReply(screen, this.#live.save(answer), '');
      } catch (error) {
        this.#say('red', (error as Error).message);
      }
    }
    lines.close();
  }

  #showUnsaved(): void {
    const { unsavedCount, lines } = this.#live.transcript;
    if (unsavedCount > 0) this.#say('dim', `Not saved:\n${indent(lines.join('\n'))}`);
  }
}
