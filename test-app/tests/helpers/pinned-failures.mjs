/**
 * Reads the block of "these steps fail:". Each case is a step, then lines that begin with `=>`.
 * @param {string} text
 * @returns {{ step: string, lines: string[] }[]}
 */
export function readPinnedFailures(text) {
  return text.split(/(?<=^=>.*)\n\n+/m).map((paragraph) => {
    const [step = '', ...lines] = paragraph.split('\n=>').map((part) => part.trim());
    if (lines.length === 0) throw new Error(`No "=>" line pins the failure of: ${step}`);
    return { step, lines };
  });
}
