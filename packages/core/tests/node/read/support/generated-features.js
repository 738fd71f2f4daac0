// fast-check arbitraries for whole feature files. Each part is an array of lines.
import * as fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const joined = (part, maxLength, separator) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const sequence = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());
const some = (part, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength }).map((lists) => lists.flat());
const maybe = (part) => some(part, 0, 1);
const line = (...parts) => fc.tuple(...parts).map((texts) => [texts.join('')]);

const indent = pick('', '  ', '    ', '\t');
const WORDS = [
  'post',
  'Zoë',
  '"a b"',
  '`${x}`',
  '</script>',
  '\\',
  'a:b',
  '😀',
  '(1+',
  '*/',
  "it's",
];
const noise = some(pick([''], ['  '], ['# note'], ['  ## Given not']), 0, 2);

export const standardFeature = (() => {
  const text = joined(pick(...WORDS, '<a>', '<b>', '<c>', '$&', '[0]'), 4, ' ');
  const header = (...keywords) =>
    sequence(noise, line(indent, pick(...keywords), pick(': ', ':'), text));
  const tags = some(
    line(indent, joined(pick('@a', '@b=1', '@c#d'), 3, ' '), pick('', ' # why')),
    0,
    2,
  );
  const cell = pick('', 'x', ' two words ', '\\|', '\\\\', 'a\\nb', '\\t', '$&', '$$', 'é😀');
  const row = (content) => line(indent, pick('| '), content, pick('|', ' | '), content, pick(' |'));
  const content = line(
    indent,
    fc.oneof(text, pick('', '# kept', '### kept', '@kept', 'Scenario: kept', '---')),
  );
  const docString = fc
    .tuple(indent, pick('"""', '```'), pick('', 'json', '<a>'), some(content, 0, 4))
    .map(([left, fence, type, body]) => [left + fence + type, ...body, left + fence]);
  const step = sequence(
    noise,
    line(indent, pick('Given ', 'When ', 'Then ', 'And ', 'But ', '* '), text),
    maybe(fc.oneof(docString, some(row(fc.oneof(cell, pick('<a>'))), 1, 3))),
  );
  const examples = sequence(
    tags,
    header('Examples', 'Scenarios'),
    pick(['| a | b |']),
    some(sequence(noise, row(cell)), 0, 3),
  );
  const scenario = sequence(
    tags,
    header('Scenario', 'Example', 'Scenario Outline', 'Scenario Template'),
    some(step, 0, 3),
    some(examples, 0, 2),
  );
  const body = sequence(
    maybe(line(indent, text)),
    maybe(sequence(header('Background'), some(step, 0, 2))),
    some(scenario, 0, 3),
  );
  return sequence(
    tags,
    header('Feature'),
    body,
    some(sequence(tags, header('Rule'), body), 0, 2),
  ).map((all) => all.join('\n'));
})();

export const yaddaFeature = (() => {
  const text = joined(
    pick(...WORDS, '[a]', '[ b ]', '[c]', '[a.index]', '[b.start.line]', '[b.start.column]'),
    4,
    ' ',
  );
  const comments = fc.oneof(noise, pick(['###', 'Scenario: hidden', '  #####']));
  const header = (...keywords) =>
    sequence(comments, line(indent, pick(...keywords), pick(': ', ':'), fc.oneof(text, pick(''))));
  const tag = line(indent, pick('@a', '@B ', '@c=1', '@d = any text, @too', '@e+f=g=h'));
  const blockLine = line(
    pick('    ', '      '),
    fc.oneof(text, pick('Given kept', '| a | b |', '- item', 'rule: x', '"""')),
    pick('', ' '),
  );
  const openBlock = sequence(
    pick(['    ---'], ['    ------']),
    blockLine,
    some(fc.oneof(blockLine, noise), 0, 4),
  );
  const stepLine = sequence(
    comments,
    line(indent, pick('Given ', 'when ', 'Expect ', 'And ', 'If ', 'Plainly '), text),
  );
  const step = sequence(stepLine, maybe(sequence(openBlock, pick(['    ---'], ['----']))));
  const steps = sequence(some(step, 0, 3), stepLine, maybe(openBlock));

  const cell = pick('x', 'two words', '  deeper', 'a\\nb', 'é', '"q"', '');
  const table = fc.tuple(pick('|', '┆'), fc.boolean()).chain(([pipe, hasOuterPipes]) => {
    const edge = hasOuterPipes ? pipe : '';
    const rowOf = ([a, b]) => [`  ${edge} ${a} ${pipe} ${b} ${edge}`];
    const row = fc.tuple(cell, cell).map(rowOf);
    const rule = pick(['  -----'], [`  ${pipe}----${pipe}`]);
    const plainRows = some(sequence(maybe(tag), row), 1, 3);
    const ruledRows = some(sequence(rule, some(row, 1, 3)), 1, 3);
    return sequence(
      maybe(rule),
      pick(rowOf(['a', 'b'])),
      fc.oneof(plainRows, ruledRows),
      maybe(rule),
      pick(['']),
    );
  });
  const examples = sequence(pick(['Where:'], ['  examples:'], ['Examples:']), table);
  // Were an outline to use no [column], its cells would be read by Gherkin's rules.
  const outline = sequence(pick(['Given [a]']), steps, examples);
  const scenario = sequence(
    some(tag, 0, 2),
    header('Scenario', 'scenario', 'SCENARIO OUTLINE'),
    fc.oneof(steps, outline),
  );
  const top = sequence(some(tag, 0, 2), header('Feature', 'feature'), maybe(line(indent, text)));
  return sequence(
    maybe(sequence(top, maybe(sequence(header('Background'), steps)))),
    some(scenario, 1, 3),
  ).map((all) => all.join('\n'));
})();

/** Lines of either dialect in any order, and well-formed files with a piece cut out. */
export const brokenFeature = fc.oneof(
  joined(
    fc.oneof(
      fc.string({ unit: 'binary', maxLength: 8 }),
      pick(
        'Feature: F',
        'Rule:',
        'Background:',
        'Scenario: [a]',
        'Examples:',
        'Where:',
        'Given <a> [a]',
        'a',
        '',
        '  ---',
        '---',
        '|--|',
        '|---',
        '"""',
        '```',
        '###',
        '### x',
        '@',
        '@a',
        '@a=',
        '|',
        '| a |',
        'a | b',
        '┆',
        '| \\',
        '# language: fr',
        'Exemple:',
        '\u2028',
        '\u200B',
        '|__proto__|',
      ),
    ),
    14,
    '\n',
  ),
  fc
    .tuple(fc.oneof(standardFeature, yaddaFeature), fc.nat(), fc.nat(40))
    .map(
      ([text, at, length]) =>
        text.slice(0, at % text.length) + text.slice((at % text.length) + length),
    ),
);
