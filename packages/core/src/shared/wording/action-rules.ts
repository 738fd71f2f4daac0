// Other words for the ready-made actions and set-up steps. A line needs only its plainest wording:
// the subject, the tense and the small words vary by themselves.
import { atPlace, isList, pressing, quoted, roleIn, withoutArticle } from './meanings.ts';
import type { Rules } from './rule.ts';

/** The same words in another order. These serve the app's own steps too. */
export const ORDER_RULES: Rules = {
  'When I fill in $string (?:for|in|into|as) $element': 'I fill in $2 with $1',
  'When I fill $element in with $string': 'I fill in $1 with $2',
};

const isChoice = (label: string): boolean => /^(?:checkbox|box|switch|toggle)$/.test(roleIn(label));

function selecting(label: string): string | undefined {
  const role = roleIn(label);
  if (isChoice(label)) return `I check ${label}`;
  if (role.startsWith('radio')) return `I choose ${label}`;
  return /^(?:button|link|tab|menu item)$/.test(role) ? `I click ${label}` : undefined;
}

function opening(label: string): string | undefined {
  const [, name] = /^(?:the )?("[^"]*"|[\w -]+) (?:menu|drop[ -]?down)$/.exec(label) ?? [];
  if (name && roleIn(label) === 'menu') return `I open the ${quoted(name)} menu`;
  if (roleIn(label) === 'drop down') return `I open the dropdown ${withoutArticle(label)}`;
  return /^(?:link|tab)$/.test(roleIn(label)) ? `I click ${label}` : undefined;
}

const filling = (label: string, value: string): string =>
  isList(label)
    ? `I select ${quoted(value)} from ${label}`
    : `I fill in ${label} with ${quoted(value)}`;

// prettier-ignore
export const ACTION_RULES: Rules = {
  // Going places.
  'When I (?:visit|open|load|access|(?:go|navigate|browse|proceed) to) $place': atPlace((url) => `I visit ${url}`),
  'When I (?:go|navigate) to $string': 'I visit $1',
  'Given I (?:am|start) (?:on|at) $place': atPlace((url) => `I am on ${url}`),
  'When I (?:navigate|move|go) back(?:ward)?(?: (?:one|a) page| to the previous page| in the browser)?': 'I go back',
  'When I (?:navigate|move|go) forward(?: (?:one|a) page| in the browser)?': 'I go forward',
  'When I (?:reload|refresh)(?: the (?:page|browser|app))?': 'I reload the page',

  // The pointer and the keys.
  'When I (?:press|hit) $element': pressing,
  'When I (?:tap|follow|push|left-click) $element': 'I click $1',
  'When I (?:click|press|tap) $text $string': 'I click $2',
  'When I double-tap $element': 'I double click $1',
  'When I (?:hover|hover on|mouse over|move to|(?:move|hover) the (?:mouse|pointer|cursor) (?:over|to|onto)) $element': 'I hover over $1',
  'When I scroll (?:up|down) to $element': 'I scroll to $1',
  'When I scroll $element to (?:the|its) (top|bottom)': 'I scroll to the very $2 of $1',
  'When I scroll $element into view': 'I scroll to $1',
  'When I drag(?: and drop)? $element (?:to|onto|into|over|on to) $element': 'I drag $1 to $2',
  'When I drag $element and drop it (?:on|onto|in|into) $element': 'I drag $1 to $2',
  'When I open $element': opening,
  'When I (?:switch|go|navigate|change) to $element': (label) => (roleIn(label) === 'tab' ? `I click ${label}` : undefined),
  'When I render the following(?: template)?:': 'I render:',
  'When I (?:press|hit|tap) the $key key$scope': (key, scope) => `I press the ${quoted(key)} key${scope}`,
  'When I (?:press|hit) the key $string$scope': 'I press the $1 key$2',
  'When I (?:focus|focus on|focus in|put the focus on|give focus to) $element': 'I focus into $1',
  'When I (?:blur|unfocus) $element': 'I focus out of $1',

  // Forms.
  'When I (?:enter|write|put|input|insert|fill) (?:$text |the value )?$scalar (?:in|into|in to|to|on|for|as) $element': (_text, value, label) => filling(label, value),
  'When I type (?:in )?(?:$text )?$scalar (?:in|into|in to|for|on) $element': (_text, value, label) => `I type ${quoted(value)} into ${label}`,
  'When I (?:fill|fill in|fill out|complete|populate) $element with (?:$text |the value )?$scalar': (label, _text, value) => filling(label, value),
  'When I (?:set|change|update) (?:the value of )?$element to $scalar': filling,
  'When I set $string (?:to|in) the (?:inputfield|input field) $string': 'I fill in the $2 field with $1',
  'When I (?:empty|erase|clear out) $element': 'I clear $1',
  'When I (?:select|choose|pick) (?:the option )?$string(?: option)? (?:from|in|for) $element': 'I select $1 from $2',
  'When I (?:select|pick) $element': selecting,
  'When I tick $element': 'I check $1',
  'When I untick $element': 'I uncheck $1',
  'When I (?:deselect|unselect) $element': (label) => (isChoice(label) ? `I uncheck ${label}` : undefined),
  'When I (?:deselect|unselect) (?:the option )?$string (?:from|in) $element': 'I unselect $1 from $2',
  'When I (?:switch|toggle) (on|off) $element': 'I turn $1 $2',
  'When I (?:turn|switch|toggle) $element (on|off)': 'I turn $2 $1',
  'When I (?:slide|move) $element to $scalar': (label, value) => (/^(?:slider|spin button)$/.test(roleIn(label)) ? filling(label, value) : undefined),
  'When I (?:fill in|fill out|fill|enter) (?:the following|these) (?:fields|values):': 'I fill in the following:',
  'When I (?:attach|upload) (?:the file )?$string (?:to|in|into|for|as) $element': 'I attach the file $1 to $2',
  'When I submit': 'I submit the form',

  // Waiting.
  'When I (?:wait|wait for|sleep|sleep for|pause for) (?:$number|"$number"|an?) $unit': (count, quotedCount, unit) => `I wait ${count || quotedCount || 1} ${unit}`,
  'When $number $unit (?:pass|passes|passed|have passed|has passed|go by|goes by|elapse|elapses)': '$1 $2 pass',
  'When I wait (?:until|till) $element (?:is (?:visible|shown|displayed)|appears)': 'I wait for $1',
  'When I wait (?:(?:until|till) I see|to see|on) $element': 'I wait for $1',
  'When I wait for the text $string(?: to appear)?': 'I wait for $1',
  'When I wait for $element to (?:appear|be visible|be shown|be displayed)': 'I wait for $1',
  'When I wait (?:until|till) $element (?:is (?:gone|hidden)|is not (?:visible|shown|displayed)|disappears)': 'I wait for $1 to disappear',
  'When I wait for $element to (?:go away|be gone|be hidden|vanish)': 'I wait for $1 to disappear',

  // Storage and variables.
  'Given $storage (?:has|holds|contains) (?:the key )?$string (?:set to|with value) $string': '$1 key $2 is set to $3',
  'Given $string is set to $string in $storage': '$3 key $1 is set to $2',
  'When I (?:clear|empty) $storage': '$1 is empty',
  'Given $string is (?:set to )?$json': (name, value) => /^"[a-z_]\w*"$/.test(name) ? `variable ${name.slice(1, -1)} is ${value}` : undefined,

  'Given (?:the $string cookie|the cookie $string) (?:is|is set to|has the value) $string': 'the cookie $1$2 is $3',
  'When I set (?:the $string cookie|the cookie $string) to $string': 'the cookie $1$2 is $3',
  'Given the clipboard (?:contains|has) (?:$text )?$string': 'the clipboard holds $2',
  'Given the locale is set to $string': 'the locale is $1',
  'When I (?:set|change|switch) the locale to $string': 'the locale is $1',

  // Records.
  'Given there is an? $word (?:called|titled) $string': 'there is a $1 named $2',
  'Given an? $word (?:named|called|titled) $string exists': 'there is a $1 named $2',
  'Given $integer $word exist': 'there are $1 $2',
  'Given (?:there are )?the following $word:': 'the following $1 exist:',

  // The API.
  'Given $verb (?:(?:requests?|calls?) to )?$path is (?:pending|held)': 'the API $1 call to $2 is held',
  'When $verb (?:(?:requests?|calls?) to )?$path is released': 'the API $1 call to $2 is released',
  'Given $verb (?:(?:requests?|calls?) to )?$path (?:responds with|returns|answers with):': 'the API $1 call to $2 responds with:',
  'Given $verb (?:(?:requests?|calls?) to )?$path (?:responds with|returns|fails with) (?:status )?$integer (?:and|with) (?:body|JSON):': 'the API $1 call to $2 responds with status $3 with:',
  'Given $verb (?:(?:requests?|calls?) to )?$path (?:responds with|returns|fails with) (?:status )?$integer(?: error)?': (verb, path, status) => Number(status) < 400 ? undefined : `there is a ${status} error for the API ${verb} call to ${path}`,
  'Given $verb (?:(?:requests?|calls?) to )?$path fails with a network error': 'the API $1 call to $2 fails with a network error',
};
