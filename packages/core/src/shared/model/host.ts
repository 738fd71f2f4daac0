/** What a test framework lends the runner for one test. */
export interface Host {
  /** The framework's test context. */
  context: object;
  assert?: Assert;
  /** Adds a line to the test's step log. */
  log(line: string): void;
  /**
   * Diverts what would fail the test behind the runner's back, such as a failed `assert.*` or an
   * uncaught error, until the returned function is called.
   */
  divertFailures(receive: (error: unknown, isAssertion?: boolean) => void): () => void;
  /** Hands over the work begun through the framework since the last call: `assert.async()`. */
  pendingWork?(): Promise<unknown> | undefined;
  /** Leaves such work to the framework again, which waits for it at the end of the test. */
  untrackWork?(): void;
}
