export interface Receiver {
  /** A failed `assert.*`, an uncaught error, or the framework's own verdict. */
  fail(this: void, error: unknown, isAssertion?: boolean): void;
  /** `assert.timeout()` */
  limit(this: void, milliseconds: number): void;
}

/** What a test framework lends the runner for one test. */
export interface Host {
  /** The framework's test context. */
  context: object;
  assert?: Assert;
  /** Adds a line to the test's step log. */
  log(line: string): void;
  /** Diverts what would act behind the runner's back, until the returned function is called. */
  divert(receiver: Receiver): () => void;
  /** Gives a retry what the framework gives a new test. */
  startAfresh?(context: object): Promise<void>;
  /** Hands over the work begun through the framework since the last call: `assert.async()`. */
  pendingWork?(): Promise<unknown> | undefined;
  /** Leaves such work to the framework again, which waits for it at the end of the test. */
  untrackWork?(): void;
}
