// Says a check in other words that mean the same, for the tests that the wording rules keep a meaning.

/** Each is a part of a check, and the other ways to say it. One of each list is tried, in this order. */
const CHANGES = [
  [/^I should (?:NOT|not) see/, "I don't see", 'I cannot see', 'the user does not see'],
  [/^I should see/, 'I see', 'I can see', 'a visitor sees', 'I should be able to see'],
  [/^I (?=should)/, 'we ', 'the user ', 'She ', ''],
  [/\bbe on(?= "\/)/, 'be at', 'be redirected to'],
  [/\bbe checked$/, 'be ticked'],
  [/\bbe focused$/, 'have focus'],
  [/\blink to(?= ")/, 'point to', 'go to'],
  [/\bhave HTML class(?= ")/, 'have the class', 'have the CSS class'],
  [/\bhave value(?= ")/, 'have the value'],
  [/\bcontain text(?= ")/, 'contain the text'],
  [/(?<!^|^I |^we |there )should (?:NOT|not) be\b/, 'is not', "isn't"],
  [/(?<!^|^I |^we |there )should be\b/, 'is'],
  [/(?<=\S )should (?:NOT|not) have\b(?! been)/, "doesn't have"],
  [/\bshould (?:NOT|not)\b/, "shouldn't", 'must not', 'will not', 'should no longer'],
  [/\bshould\b(?! (?:still|no longer))(?!n)/, 'must', 'will', 'should still', 'Should'],
  [/(?<=\bsee |\bbe )2(?= [a-z"])/, 'two'],
  [/(?<=^\S+) /, '  ', '\u00a0'],
  [/(?<=\b(?:visible|checked|disabled|enabled|focused|selected|exist|empty|called))$/, '.'],
];

/** Texts, CSS, JSON, patterns and values in brackets, which no change may touch. */
const VALUE = /"(?:[^"\\]|\\.)*"|`[^`]*`|(?<= )[[{/].*|\(.*\)/g;

function randomFrom(seed) {
  let state = [...seed].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 1);
  return (count) => ((state = Math.imul(state, 1103515245) + 12345) >>> 16) % count;
}

/**
 * The same seed gives the same wordings. Each has the keyword Then, and the step's block.
 * @param {string} step With its keyword.
 * @param {string} seed
 * @returns {string[]}
 */
export function rewordingsOf(step, seed, count = 3) {
  const [line, ...block] = step.split('\n');
  const random = randomFrom(seed + step);
  const values = [];
  const text = line.replace(/^\S+ /, '');
  const masked = text.replace(VALUE, (value) => `${value[0]}/${values.push(value) - 1}¤`);
  const reword = () =>
    CHANGES.reduce(
      (words, [part, ...others]) =>
        random(2) === 0 ? words : words.replace(part, others[random(others.length)]),
      masked,
    ).replace(/.\/(\d+)¤/g, (_, at) => retype(values[at]));
  const retype = (value) =>
    text.includes("'") || random(3) > 0 ? value : value.replace(/^"(\w[\w ]*\w)"$/, '“$1”');
  const wordings = Array.from({ length: 4 * count }, reword);
  return [...new Set(wordings)]
    .filter((wording) => wording !== text)
    .slice(0, count)
    .map((wording) => [`Then ${wording}`, ...block].join('\n'));
}
