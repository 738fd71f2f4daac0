// Other words for the ready-made checks. `$should` carries a negation over.
import { roleNamed } from '../labels/roles.ts';
import { withoutQuoted } from '../text/quoted.ts';
import {
  asPattern,
  atPlace,
  negated,
  quoted,
  roleIn,
  showing,
  recordsOf,
  withoutArticle,
} from './meanings.ts';
import type { Rules } from './rule.ts';

const OPPOSITES: Record<string, string> = {
  valid: 'invalid',
  optional: 'required',
  editable: 'read-only',
  unselected: 'selected',
};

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
  'Then the (?:current |page )?(?:URL|address) $should (?:contain|include) $string': 'the URL $1 contain $2',
  'Then the (?:current |page )?(?:URL|address) $should match $string': 'the URL $1 match $2',
  'Then I $should be on the (?:$string route|route $string)': 'the current route $1 be $2$3',
  'Then the (?:current )?route name $should be $string': 'the current route $1 be $2',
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
  'Then $element $should be invisible': '$1 $2 be hidden',
  'Then $element $should be (open|closed)': (label, should, state) => (/modal|dialog|^menu$/.test(roleIn(label)) ? showing(label, state === 'open' ? should : negated(should)) : `${label} ${should} be ${state === 'open' ? 'expanded' : 'collapsed'}`),
  'Then $element should (?:disappear|be gone)': (label) => (label.startsWith('"') ? showing(label, 'should not') : `I should see NO ${withoutArticle(label)}`),
  'Then $element $should be present': '$1 $2 exist',
  'Then there should not be $element': (label) => `there should be NO ${withoutArticle(label)}`,
  'Then (I should see|there should be) (?:exactly|only) $integer $element': '$1 $2 $3',
  'Then (I should see|there should be) more than $integer $element': (start, count, label) => `${start} at least ${Number(count) + 1} ${label}`,
  'Then (I should see|there should be) (?:fewer|less) than ([1-9]\\d*) $element': (start, count, label) => `${start} at most ${Number(count) - 1} ${label}`,
  'Then the page should (?:have|contain|show) (?:$count )?$element': (count, label) => (!count && label.startsWith('"') ? undefined : `I should see ${count && `${count} `}${label}`),
  'Then the page should not (?:have|contain|show) $element': (label) => (label.startsWith('"') ? undefined : `I should not see ${label}`),

  // An element's text, value and state.
  'Then $element $should (?:be|read|equal|have the exact text|match the text) $scalar': (label, should, text) => `${label} ${should} be ${quoted(text)}`,
  'Then $element $should (?:contain|show|display|include|mention) (?:$text )?$string': '$1 $2 contain $4',
  'Then $element $should (?:be set to|be filled (?:in )?with|(?:have|match) the value(?: of)?) $scalar': (label, should, value) => `${label} ${should} have value ${quoted(value)}`,
  'Then $element $should be (?:readonly|read only)': '$1 $2 be read-only',
  'Then $element $should be chosen': '$1 $2 be selected',
  'Then $element $should be (?:turned|switched|toggled) (on|off)': '$1 $2 be $3',
  'Then $element $should be blank': '$1 $2 be empty',
  'Then $element $should be (?:mandatory|marked as required)': '$1 $2 be required',
  'Then $element $should be marked as (invalid|current|selected)': '$1 $2 be $3',
  'Then $element $should be the current (?:page|step|item)': '$1 $2 be current',
  'Then $element $should be (valid|optional|editable|unselected)': (label, should, state) => `${label} ${negated(should)} be ${OPPOSITES[state]}`,
  'Then $element $should (?:have|show) the (?:validation )?error(?: message)? $string': '$1 $2 have the error $3',
  'Then $element $should (?:have the (?:hint|accessible description)|be described as) $string': '$1 $2 have the description $3',
  'Then $element $should have $string selected': '$3 $2 be selected in $1',
  'Then (?:the option )?$string $should be (?:selected|chosen) (?:in|from|for) $element': '$1 $2 be selected in $3',
  'Then $element $should (?:have|contain|list|offer|show) (?:the|the following|these) (options|items):': '$1 $2 have the $3:',
  'Then $element $should (?:have|contain|list|show) (?:exactly )?$count (row|item|list item|entry|entrie)s?': (label, should, count, noun) => `${label} ${should} have ${count} ${noun === 'row' ? 'rows' : 'items'}`,
  'Then $element $should (?:be|appear|be shown|be listed) (before|after) $element': '$1 $2 come $3 $4',
  'Then I $should see $element (before|after) $element': '$2 $1 come $3 $4',
  'Then $string $should (?:appear|be shown|be displayed) $times$scope': 'I $2 see $1 $3$4',
  'Then I $should see $string exactly $times$scope': 'I $1 see $2 $3$4',
  'Then I $should see $string selected in $element': '$2 $1 be selected in $3',
  'Then I $should see $string in $element $times': 'I $1 see $2 $4 in $3',
  'Then $element $should have focus': '$1 $2 be focused',
  'Then the focus $should be (?:on|in) $element': '$2 $1 be focused',
  'Then $element $should be ticked': '$1 $2 be checked',
  'Then $element $should be (?:unchecked|unticked)': (label, should) => `${label} ${negated(should)} be checked`,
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

  // The browser.
  'Then (?:the $string cookie|the cookie $string) $should (?:be|equal|be set to|have the value) $string': 'the cookie $1$2 $3 be $4',
  'Then (?:the $string cookie|the cookie $string) $should (?:exist|be set)': 'the cookie $1$2 $3 exist',
  'Then the clipboard $should (?:have|equal) (?:$text )?$string': 'the clipboard $1 hold $3',
  'Then $string $should be copied to the clipboard': 'the clipboard $2 hold $1',
  'Then (?:the file )?$string $should be downloaded': 'a file $1 $2 have been downloaded',
  'Then (no|a) (?:(?:new )?windows?|new tabs?) should be opened': '$1 window should have been opened',

  // Records and calls.
  'Then there should be an? $word (?:record )?(named $string|with $word $scalar)': (type, which) => `there should be 1 ${type} record ${which}`,
  'Then the $word $string $should be (?:deleted|removed)': (type, id, should) => (roleNamed(type) ? undefined : `the ${type} ${id} ${negated(should)} exist`),
  'Then the database should (?:have|contain|hold) $count $word': recordsOf,
  'Then a $verb (?:request|call) $should be (?:made|sent) to $path': (verb, should, path) => calls(should, '', verb, path),
  'Then a $verb (?:request|call) to $path $should be (?:made|sent)': (verb, path, should) => calls(should, '', verb, path),
  'Then $count $verb (?:requests?|calls?) should be (?:made|sent) to $path': 'the API should have received $1 $2 calls to $3',
  'Then (?:$verb )?$path $should be (?:requested|fetched)(?: $times)?': (verb, path, should, times) => calls(should, times, verb, path),
};
