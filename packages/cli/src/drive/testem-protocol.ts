// What the command and the process that runs testem tell each other.
import type { PageMessage, PagePlan, PromptOrder } from '@ember-yadda/core/-private/events';
import type { Problem } from '../messages/run-writer.ts';

export interface TestemSettings {
  testem: string;
  emberCli?: string;
  configFile?: string;
  /** The folder of the build. */
  dist: string;
  /** Whether the browsers stay open for another run. */
  keepAlive: boolean;
  headed: boolean;
  /** Whether the pages take orders from a prompt, and so nobody else may connect. */
  hasPrompt: boolean;
  /** Whether to open only the first of the config's browsers. */
  isSingle: boolean;
}

/** Each browser of the app's config opens one page for each plan. */
export type Order =
  | { type: 'open'; pageCount: number }
  | { type: 'run'; plans: PagePlan[] }
  | { type: 'prompt'; page: string; order: PromptOrder }
  | { type: 'bail' | 'stop' };

export interface Page {
  id: string;
  browser: string;
  /** The index of its plan. */
  plan: number;
}

/** What the command's own script in a page adds to the runner's messages. */
type ScriptMessage =
  { type: 'left'; running: string } | { type: 'page-error'; details: string; isAtLoad: boolean };

/** A test as the framework saw it, or a failure of a browser or of testem. */
export interface TestResult {
  type: 'result';
  page: string;
  name: string;
  failure?: string;
  /** Whether it comes from testem itself, which has then given up on the page. */
  isFromTestem: boolean;
  console: string[];
}

export type TestemEvent =
  /** The config has loaded, and its browsers are installed. */
  | { type: 'ready' }
  | { type: 'refused'; problem: Problem }
  | { type: 'pages'; pages: Page[] }
  | ((PageMessage | ScriptMessage) & { page: string })
  | TestResult
  | { type: 'ended' };
