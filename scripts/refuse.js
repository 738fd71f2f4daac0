/** Ends a script that was used wrongly. */
export function refuse(message) {
  console.error(message);
  process.exit(2);
}
