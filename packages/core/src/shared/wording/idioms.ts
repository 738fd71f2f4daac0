// Steps that fit a ready-made definition as they stand, with a label that is seldom meant as one.
// Each keeps that meaning where the label finds something.
import { recordsOf, urlOf } from './meanings.ts';
import type { Meaning, Rules } from './rule.ts';

function withoutMatch(label: string, text: string): Meaning {
  return { conditions: [{ label, isFound: false, text }] };
}

// prettier-ignore
export const IDIOMS: Rules = {
  'Then (?:[Tt]he )?(?:URL|url) $should be $string': (should, url) => urlOf(url) && withoutMatch('URL', `I ${should} be on ${url}`),
  'Then [Tt]he path should be $string': (path) => urlOf(path) && withoutMatch('Path', `current URL's pathname should be ${path}`),
  'Then [Tt]he page $should (?:say|have text|contain text) $string': (should, text) => withoutMatch('Page', `I ${should} see ${text}`),
  'Then I $should see $string (?:on|in) the (page|screen)': (should, text, word) => withoutMatch(word, `I ${should} see ${text}`),
  'Then [Tt]he (text|value) of $element $should be $string': (word, label, should, text) => withoutMatch(`${word} of ${label}`, `${label} ${should} have ${word} ${text}`),
  'Then there should be $count $word in the database': (count, type) => withoutMatch('Database', recordsOf(count, type)),
  'When I choose $string from $element': (text, label) => withoutMatch(`${text} from ${label}`, `I select ${text} from ${label}`),
};
