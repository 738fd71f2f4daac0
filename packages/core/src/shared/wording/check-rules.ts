// Other words for the ready-made checks. `$should` carries a negation over.
import { withoutQuoted } from '../text/quoted.ts';
import {
  asPattern,
  atPlace,
  containing,
  existing,
  negated,
  quoted,
  roleIn,
  showing,
  recordsOf,
  withoutArticle,
} from './meanings.ts';
import type { Rules } from './rule.ts';

function calls(should: string, times: string, verb: string, path: string): string | undefined {
  const count =
    { '': 'at least 1', once: '1', twice: '2' }[times.trim()] ?? String(parseInt(times));
  if (should !== 'should' && times !== '') return undefined;
  const counted = should === 'should' ? count : 'NO';
  return `the API should have received ${counted} ${verb && `${verb} `}call${/\b1$/.test(counted) ? '' : 's'} to ${path}`;
}

// prettier-ignore
export const CHECK_RULES: Rules = {
  // Where the app is.
  'Then I $should (?:be (?:on|at|back on|redirected to|taken to|sent to|returned to)|(?:land|stay|remain|end up|arrive) (?:on|at)) $place': atPlace((url, should) => `I ${should} be on ${url}`),
  'Then the (?:current |page )?(?:URL|address) $should (?:be|equal) $place': atPlace((url, should) => `I ${should} be on ${url}`),
  'Then the (?:current|URL) path should be $path': (path) => `current URL's pathname should be ${quoted(path)}`,
  'Then the (?:(?:document|window|browser) title|title of the page) $should (?:be|equal) $string': 'the page title $1 be $2',
  'Then the page title $should (?:equal|say|read) $string': 'the page title $1 be $2',
  'Then (?:I $should see the page title|the page $should (?:have the title|be titled)) $string': 'the page title $1$2 be $3',

  // What is shown.
  'Then I $should see $text:? $string$scope': 'I $1 see $3$4',
  'Then I $should be (?:shown|told) $string': 'I $1 see $2',
  'Then I $should (?:get|receive|be shown) $element': (should, label) => (/message|error|warning|notification|toast|alert/.test(roleIn(label)) ? `I ${should} see ${label}` : undefined),
  'Then I $should see the $string text$scope': 'I $1 see $2$3',
  'Then I should see no $text $string$scope': 'I should not see $2$3',
  'Then I $should see $string (?:displayed|shown)$scope': 'I $1 see $2$3',
  'Then (?:$text $string|the $string text) $should (?:be (?:visible|shown|displayed|present)|appear)$scope': 'I $4 see $2$3$5',
  'Then the (?:page|screen) $should (?:contain|show|display|have|say|include) (?:$text )?$string': 'I $1 see $3',
  'Then I $should see $regexp': 'I $1 see text matching $2',
  'Then I $should see text matching $string': (should, text) => `I ${should} see text matching ${asPattern(text)}`,
  'Then (?:$count )?$element $should (?:be (?:shown|displayed|seen|showing)|appear|show up)': (count, label, should) => showing(label, should, count && `${count} `),
  'Then $element $should (?:be (?:visible|shown|displayed)|appear) with the text $string': (label, should, text) => (/ (?:in|of|on) /.test(withoutQuoted(label)) ? undefined : `I ${should} see ${label} containing ${text}`),
  'Then $element $should be (?:hidden|invisible)': (label, should) => showing(label, negated(should)),
  'Then $element $should be (open|closed)': (label, should, state) => (/modal|dialog/.test(roleIn(label)) ? showing(label, state === 'open' ? should : negated(should)) : undefined),
  'Then $element should (?:disappear|be gone)': (label) => (label.startsWith('"') ? showing(label, 'should not') : `I should see NO ${withoutArticle(label)}`),
  'Then $element $should (?:exist|be present)': existing,
  'Then there should not be $element': (label) => `there should be NO ${withoutArticle(label)}`,
  'Then (I should see|there should be) (?:exactly|only) $integer $element': '$1 $2 $3',
  'Then (I should see|there should be) more than $integer $element': (start, count, label) => `${start} at least ${Number(count) + 1} ${label}`,
  'Then (I should see|there should be) (?:fewer|less) than ([1-9]\\d*) $element': (start, count, label) => `${start} at most ${Number(count) - 1} ${label}`,
  'Then the page should (?:have|contain|show) (?:$count )?$element': (count, label) => (!count && label.startsWith('"') ? undefined : `I should see ${count && `${count} `}${label}`),
  'Then the page should not (?:have|contain|show) $element': (label) => (label.startsWith('"') ? undefined : `I should not see ${label}`),

  // An element's text, value and state.
  'Then $element $should (?:be|read|equal|have the exact text|match the text) $scalar': (label, should, text) => `${label} ${should} be ${quoted(text)}`,
  'Then $element $should (?:contain|show|display|include|mention) (?:$text )?$string': (label, should, _text, part) => containing(label, should, part),
  'Then $element $should (?:be set to|be filled (?:in )?with|(?:have|match) the value(?: of)?) $scalar': (label, should, value) => `${label} ${should} have value ${quoted(value)}`,
  'Then $element $should have focus': '$1 $2 be focused',
  'Then the focus $should be (?:on|in) $element': '$2 $1 be focused',
  'Then $element $should be ticked': '$1 $2 be checked',
  'Then $element $should be (?:unchecked|unticked)': (label, should) => `${label} ${negated(should)} be checked`,
  'Then $element $should be (?:selected|chosen)': (label, should) => (/^(?:checkbox|radio)/.test(roleIn(label)) ? `${label} ${should} be checked` : undefined),
  'Then $element $should have the (?:(?:CSS )?class $string|$string (?:CSS )?class)': '$1 $2 have HTML class $3$4',
  'Then $element should have the (?:CSS )?classes $strings': '$1 should have HTML classes $2',
  'Then $element $should have the $string attribute': '$1 $2 have attribute $3',
  'Then $element $should have the (?:attribute $string|$string attribute) (?:with value|set to|equal to|of) $string': '$1 $2 have attribute $3$4 with value $5',
  'Then $element $should (?:(?:go|point|lead) to|have the (?:href|URL)) $path': (label, should, path) => `${label} ${should} link to ${quoted(path)}`,
  'Then I should see the link $string to $path': (name, path) => `the ${name} link should link to ${quoted(path)}`,
  'Then $element should have (?:the following|these) rows:': '$1 should have the rows:',
  'Then I should see the following table:': 'the table should have the rows:',

  // Accessibility and storage.
  'Then (?:there should be|the page should have) no (?:accessibility|a11y) (?:violations|issues|errors|problems)(?: except(?: for)? $rules)?': (rules) => `the page should be accessible${rules && ` except for ${rules}`}`,
  'Then $storage $should (?:have|hold|contain) (?:the key )?$string (?:set to|with value) $string': '$1 value for $3 $2 be equal to $4',
  'Then $storage key $string $should be(?: set to)? $string': '$1 value for $2 $3 be equal to $4',
  'Then $storage $should (?:have|hold|contain) the key $string': '$1 key $3 $2 exist',

  // Records and calls.
  'Then there should be $count $word records?': (count, type) => ({
    text: recordsOf(count, type),
    conditions: [{ label: `${type}-Records`, isFound: true, text: `there should be ${count} ${type}-Records` }],
  }),
  'Then the database should (?:have|contain|hold) $count $word': recordsOf,
  'Then a $verb (?:request|call) $should be (?:made|sent) to $path': (verb, should, path) => calls(should, '', verb, path),
  'Then a $verb (?:request|call) to $path $should be (?:made|sent)': (verb, path, should) => calls(should, '', verb, path),
  'Then $count $verb (?:requests?|calls?) should be (?:made|sent) to $path': 'the API should have received $1 $2 calls to $3',
  'Then (?:$verb )?$path $should be (?:requested|fetched)(?: $times)?': (verb, path, should, times) => calls(should, times, verb, path),
};
