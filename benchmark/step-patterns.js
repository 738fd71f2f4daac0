// Shows that no pattern of the step packages, and no wording rule, takes more than linear time on a long line. Each run
// of words in each example is repeated until the line is long, and the line is then spoilt.
import { documented, matcher, readStep } from '../scripts/step-library/definitions.js';
import { explainUndefined } from '../packages/core/dist/shared/explain/explain-mismatch.js';

const LENGTH = 10_000;
const GROWTH = 4;
const LONGEST_RUN = 8;
/** Below this, timings are noise. A quadratic pattern takes longer at this length. */
const NOTICEABLE_MS = 1;

/** Goes after each example's label, so that every kind of thing in a label is repeated too. */
const LABEL_ENDING =
  ' in the 2nd Big Tab(a (b) "c")+d of ${e} in "f \\" g" menu item containing "h" on `i j` of list item';

function* longLines() {
  for (const example of documented.flatMap(({ examples }) => examples)) {
    const text = readStep(example).text.replace(
      /the (?:1st )?[A-Z][\w-]+|the "[^"]+" (?!key)\w+/,
      (label) => label + LABEL_ENDING,
    );
    const tokens = text.match(/\w+|\W/g);
    for (let start = 0; start < tokens.length; start++) {
      for (let end = start + 1; end <= Math.min(start + LONGEST_RUN, tokens.length); end++) {
        const [head, run, tail] = [[0, start], [start, end], [end]].map((range) =>
          tokens.slice(...range).join(''),
        );
        yield (length) => `${head}${run.repeat(length / run.length)}${tail} "\n"`;
      }
    }
  }
}

function time(regex, line, attempts) {
  const times = Array.from({ length: attempts }, () => {
    const start = performance.now();
    regex.test(line);
    return performance.now() - start;
  });
  return Math.min(...times);
}

const patterns = matcher.definitions.flatMap(({ key, forms }) =>
  forms
    .flatMap(({ regex, looseRegex }) => [regex, looseRegex])
    .filter(Boolean)
    .map((each) => [key, each]),
);
const slow = new Map();
let lines = 0;

for (const lineOf of longLines()) {
  const line = lineOf(LENGTH);
  lines++;
  for (const [key, regex] of patterns) {
    if (slow.has(key) || time(regex, line, 1) < NOTICEABLE_MS) continue;
    const [short, long] = [line, lineOf(LENGTH * GROWTH)].map((text) => time(regex, text, 5));
    if (short >= NOTICEABLE_MS && long / short > GROWTH * 2.5) slow.set(key, lineOf(30));
  }
}

// The rules, with the suggestions and the snippet, on runs of what they treat specially.
const RUNS = [
  'big ',
  'Big ',
  'the a in ',
  'not ',
  '"',
  '"a" ',
  '"a" in ',
  '“',
  "'a ",
  '` ',
  '[ ',
  '{ ',
  '(',
  '/ ',
  '\\',
  '.',
  ' ',
  '${',
  'menu button in ',
];
let unique = 0;
// Each line is new, since readings are remembered.
const rules = {
  test: (text) =>
    explainUndefined(
      { keyword: 'Then ', kind: 'Then', text: `${text} ${unique++}`, line: 1 },
      matcher,
    ),
};
rules.test('I warm up');
for (const run of RUNS) {
  for (const [head, tail] of [
    ['she presses ', ' x'],
    ['I see "', '" now'],
  ]) {
    const lineOf = (length) => head + run.repeat(length / run.length) + tail;
    const [short, long] = [LENGTH, LENGTH * GROWTH].map((length) => time(rules, lineOf(length), 3));
    if (long / short > GROWTH * 2.5) slow.set(`The wording rules, for ${run}`, lineOf(30));
    lines++;
  }
}

for (const [key, line] of slow) console.log(`${key}\n  is worse than linear on: ${line}`);
console.log(`${patterns.length} patterns, ${lines} lines: ${slow.size} worse than linear`);
process.exitCode = slow.size > 0 ? 1 : 0;
