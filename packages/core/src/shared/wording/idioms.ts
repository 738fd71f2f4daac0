// Steps that fit a ready-made definition as they stand, with a label that is seldom meant as one.
// Each keeps that meaning where the label finds something. A few are the other way round.
import { roleNamed } from '../labels/roles.ts';
import { negated, recordsOf, TEXT_IN_SCOPE, urlOf } from './meanings.ts';
import type { Meaning, Rules } from './rule.ts';

function withoutMatch(label: string, text: string): Meaning {
  return { conditions: [{ label, isFound: false, text }] };
}

function withMatch(label: string, text: string): Meaning {
  return { conditions: [{ label, isFound: true, text }] };
}

/** Spares most steps a look at the table: each of its lines has one of these words. */
export const IDIOM_WORDS =
  /\b(?:URL|url|path|page|screen|of|database|choose|route|locale|clipboard|records?|hidden|exist|top|bottom)\b/;

// prettier-ignore
export const IDIOMS: Rules = {
  'Then (?:[Tt]he )?(?:URL|url) $should be $string': (should, url) => withoutMatch('URL', `I ${should} be on ${url}`),
  'Then (?:[Tt]he )?(?:URL|url) $should match $regexp': (should, pattern) => withoutMatch('URL', `the current URL ${should} match ${pattern}`),
  'Then (?:[Tt]he )?(?:URL|url) $should contain(?: text)? $string': (should, part) => withoutMatch('URL', `the URL ${should} contain ${part}`),
  'Then [Tt]he (route|locale) $should be $string': (word, should, name) => withoutMatch(word, `the current ${word} ${should} be ${name}`),
  'Then [Tt]he clipboard $should be $string': (should, text) => withoutMatch('Clipboard', `the clipboard ${should} hold ${text}`),
  'Then [Tt]he clipboard $should be empty': (should) => withoutMatch('Clipboard', `the clipboard ${should} hold ""`),
  'Then [Tt]he path should be $string': (path) => urlOf(path) && withoutMatch('Path', `current URL's pathname should be ${path}`),
  'Then [Tt]he (page|screen) $should (?:say|have text|contain text|contain) $string': (word, should, text) => withoutMatch(word, `I ${should} see ${text}`),
  'Then I $should see $string (?:on|in) the (page|screen)': (should, text, word) => withoutMatch(word, `I ${should} see ${text}`),
  'Then [Tt]he (text|value) of $element $should be $string': (word, label, should, text) => withoutMatch(`${word} of ${label}`, `${label} ${should} have ${word} ${text}`),
  'Then there should be $count $word in the database': (count, type) => withoutMatch('Database', recordsOf(count, type)),
  'Then there should be $count $word records?': (count, type) => withMatch(`${type}-Records`, `there should be ${count} ${type}-Records`),
  'Then $element $should (be hidden|exist)': (label, should, claim) => (TEXT_IN_SCOPE.test(label) ? withoutMatch(label, `I ${claim === 'exist' ? should : negated(should)} see ${label}`) : undefined),
  'Then the $word $string $should exist': (word, name, should) => roleNamed(word) && withMatch(`the ${name} ${word}`, `the ${name} ${word} ${should} exist`),
  'When I scroll to the (top|bottom)((?: of $element)?)': (end, scope) => withoutMatch(end, `I scroll to the very ${end}${scope}`),
  'When I choose $string from $element': (text, label) => withoutMatch(`${text} from ${label}`, `I select ${text} from ${label}`),
};
