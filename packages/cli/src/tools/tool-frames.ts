/** The stack frames of Node and of packages would bury the cause. */
export function withoutToolFrames(text: string): string {
  return text.replace(/\n\s+at .*(?:node_modules|node:).*/g, '').trim();
}
