// What the trace's page holds for its viewer, beside the recorded pages.

export interface ShownAttachment {
  name: string;
  mediaType: string;
  /** A text, or the `data:` URL of anything else. */
  body: string;
}

/** A step, the set-up or the teardown. */
export interface Stage {
  /** Its place in `AttemptTrace.stages`. */
  index: number;
  text: string;
  /** Its table or doc string. */
  argument?: string;
  place?: string;
  status: string;
  time: string;
  message?: string;
  /** What `I should see "text"` looks for, which is no label's element. */
  seenText?: string;
  log: string[];
  attachments: ShownAttachment[];
}

/** An attempt at a scenario, or a failure that belongs to none. */
export interface Entry {
  title: string;
  group: string;
  verdict: string;
  remark: string;
  stages: Stage[];
  /** The name of its `AttemptTrace` among the page's data, or why it has none. */
  trace: string | { missing: string };
}

export interface Summary {
  isSuccess: boolean;
  counts: string;
  warnings: string[];
}

/** The page holds each piece of data in a script element with this attribute, whose value is its name. */
export const DATA_NAME = 'data-name';
