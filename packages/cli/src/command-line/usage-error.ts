/** The command cannot do its work as it was asked. Only the message is shown, and the exit is 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}
