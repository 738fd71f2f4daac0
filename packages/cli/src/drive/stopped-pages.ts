// The pages of a run that have stopped for the prompt. They get it one after the other.
import type {
  PromptAnswer,
  PromptMessage,
  PromptOrder,
  Stop,
  StopReason,
} from '@ember-yadda/core/-private/events';
import type { Screen } from '../formats/screen.ts';
import type { Case } from '../select/app-features.ts';
import type { Browsers } from './browsers.ts';
import type { SourceFrames } from './source-frames.ts';
import type { TestemEvent } from './testem-protocol.ts';

export interface Prompting {
  stops: StopReason[];
  screen: Screen;
  open(page: StoppedPage): Promise<void>;
}

/** `lost` is a browser that has closed or left the page, and `cut` a run that is being ended. */
export type StopEnding = 'resumed' | 'lost' | 'cut';

/** What a page tells without being asked. */
export type News =
  Exclude<PromptMessage, { type: 'answer' | 'resumed' }> | { type: 'warning'; text: string };

export class StoppedPage {
  readonly stop: Stop;
  readonly case: Case;
  onNews: (news: News) => void = (news) => void this.earlyNews.push(news);
  /** What has come while another page had the prompt. */
  readonly earlyNews: News[] = [];
  readonly #ending = new AbortController();
  /** Its reason is a `StopEnding`. */
  readonly ended = this.#ending.signal;
  readonly #awaited: ((answer?: PromptAnswer) => void)[] = [];
  readonly #tell: (order: PromptOrder) => void;

  constructor(stop: Stop, one: Case, tell: (order: PromptOrder) => void) {
    [this.stop, this.case, this.#tell] = [stop, one, tell];
  }

  /** There is no answer from a page that has gone, or gone on. */
  ask(order: PromptOrder): Promise<PromptAnswer | undefined> {
    if (this.ended.aborted) return Promise.resolve(undefined);
    this.#tell(order);
    return new Promise((resolve) => this.#awaited.push(resolve));
  }

  resume(): void {
    if (!this.ended.aborted) this.#tell({ type: 'resume' });
  }

  answer(answer: PromptAnswer): void {
    this.#awaited.shift()?.(answer);
  }

  end(ending: StopEnding): void {
    this.#ending.abort(ending);
    for (const resolve of this.#awaited.splice(0)) resolve();
  }
}

interface Run {
  browsers: Browsers;
  frames: SourceFrames;
  prompting?: Prompting;
}

export class StoppedPages {
  /** Settles once no prompt is open or waiting for its turn. */
  prompts: Promise<void> = Promise.resolve();
  readonly #pages = new Map<string, StoppedPage>();
  readonly #cases: Case[];
  readonly #run: Run;

  constructor(cases: Case[], run: Run) {
    [this.#cases, this.#run] = [cases, run];
  }

  /** Tells whether the event was for the prompt. */
  receive(event: TestemEvent & { page: string }): boolean {
    const page = this.#pages.get(event.page);
    if (event.type === 'stopped') this.#open(event.page, event.stop);
    else if (event.type === 'warning' && page) page.onNews(event);
    else if (event.type !== 'prompt') return false;
    else if (page) this.#pass(event.message, page, event.page);
    return true;
  }

  endAll(ending: StopEnding): void {
    for (const page of this.#pages.values()) page.end(ending);
    this.#pages.clear();
  }

  #open(id: string, stop: Stop): void {
    const { browsers, frames, prompting } = this.#run;
    if (stop.failure) frames.locate(stop.failure);
    const one = this.#cases.find(
      ({ file, scenario }) => file.feature.path === stop.path && scenario.line === stop.line,
    )!;
    const page = new StoppedPage(stop, one, (order) => browsers.tell(id, order));
    this.#pages.set(id, page);
    const prompt = async (): Promise<void> => {
      prompting!.screen.idle();
      if (!page.ended.aborted) await prompting!.open(page);
    };
    this.prompts = this.prompts.then(prompt).finally(() => page.resume());
    // The run throws it at its end.
    this.prompts.catch(() => {});
  }

  #pass(message: PromptMessage, page: StoppedPage, id: string): void {
    const { frames } = this.#run;
    if (message.type === 'answer') {
      for (const failure of message.answer.failures) frames.locate(failure);
      page.answer(message.answer);
    } else if (message.type === 'resumed') {
      this.#pages.delete(id);
      page.end('resumed');
    } else {
      if (message.type === 'app-failed') frames.locate(message.failure);
      page.onNews(message);
    }
  }
}
