// Counts scenarios at a glance, since parsing a huge file only to refuse it takes seconds.
// In doubt it counts too few: `checkExpansion` has the last word.
import { MAX_SCENARIOS, tooManyScenarios } from './limits.ts';
import type { Source } from './source.ts';

import { DASHES } from './yadda/line-reader.ts';

const FENCE = /^(?:"""|```|###)/;

export function checkScenarioCount({ lines, vocabulary }: Source): void {
  if (lines.length <= MAX_SCENARIOS) return;
  let count = 0;
  let fence: string | undefined;
  let table: RowCounter | undefined;
  for (const [index, line] of lines.entries()) {
    const text = line.trimStart();
    if (fence) {
      if (text.startsWith(fence)) fence = undefined;
      continue;
    }
    fence = FENCE.exec(text)?.[0];
    if (fence || text === '' || text[0] === '#' || text[0] === '@') continue;

    const header = vocabulary.header(text);
    if (header) {
      count += table?.extraScenarios ?? 0;
      table = header.kinds.includes('examples') ? new RowCounter() : undefined;
      const mayBeYaml = !header.isYaddas && /^\p{Ll}/u.test(text);
      if (header.kinds.includes('scenario') && !table && !mayBeYaml) count++;
    } else table?.add(text);
    if (count + (table?.extraScenarios ?? 0) > MAX_SCENARIOS)
      throw tooManyScenarios({ line: index + 1 });
  }
}

class RowCounter {
  #rows = 0;
  #isBordered = false;
  #hasRules = false;
  #followsRule = false;

  /** The headings come first, and the outline's own header has counted for the first row. */
  get extraScenarios(): number {
    return Math.max(0, this.#rows - 2);
  }

  add(text: string): void {
    if (DASHES.test(text)) {
      this.#hasRules ||= this.#rows === 1;
      this.#followsRule = true;
      return;
    }
    if (!this.#isBordered && text.startsWith('|')) {
      // Any lines so far were a description.
      this.#isBordered = true;
      this.#rows = 0;
    }
    if (this.#followsRule || !this.#hasRules) this.#rows++;
    this.#followsRule = false;
  }
}
