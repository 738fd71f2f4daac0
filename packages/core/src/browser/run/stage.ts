import type { Attachment } from '../../shared/events/attempt-report.ts';

/** What a realistic scenario needs of the page. It needs Ember and a browser, and so is handed in. */
export interface Stage {
  /** Called as the tests load, ahead of any mock server, if a scenario will need it. */
  prepare(): void;
  /** Gives the app the whole window, until the returned function is called. */
  open(): Promise<() => void>;
  /** Before each step. */
  watch(): void;
  /** Waits for what the app has under way. */
  quiet(): Promise<void>;
  screenshot(): Promise<Attachment | undefined>;
}
