// The phrasings of all ready-made steps, with labels and texts that are hard to tell from their words.

/** Every way to choose among the `<a|b>` of a phrase. A table's pipe is written `¦`. */
function expand(phrase) {
  const [choice, options] = /<([^<>]*)>/.exec(phrase) ?? [];
  if (!choice) return [phrase.replaceAll('¦', '|')];
  return options.split('|').flatMap((option) => expand(phrase.replace(choice, () => option)));
}

const EL =
  '<Item|the 2nd Active+Tab(Terms of use) in a Post Form|the "a in b" menu item in the row containing "should be" of `a b`>';
const TEXT = '<"x"|"a in b into C"|"it should be \\"y\\" with value \\"z\\""|"in the dropdown X">';
const BLOCK = '\n"""\n{"a": "b should be in c"}\n"""';
const TABLE = '\n¦ a ¦ b ¦\n¦ 1 ¦ 2 ¦';
const SHOULD = 'should<| NOT| not>';
const STORAGE = '<local|session> storage';
const CHOICE = '<the |><checkbox|radio button|radio-button>';
const URL = 'URL <"/a in b"|/a?b=c>';
const COUNT = '<|NO |no |2 >';
const NTH = '<|the |an |2nd |the second >';
const TYPE = 'of type <BlogPost|"blog-posts">';
const CALL = `<POST|"POST"> call to ${TEXT}`;
const DROPDOWN = `the dropdown ${EL}`;

const PHRASINGS = [
  `I <visit|am on|${SHOULD} be on> ${TEXT}`,
  `I <go <back|forward>|press the ${TEXT} key>`,
  `I <check|uncheck|choose|submit|hover over|drag ${EL} to|select ${TEXT} from> <${EL}|"a">`,
  `I fill in <${EL}|"a"> with ${TEXT}`,
  `I ${SHOULD} see ${TEXT}<| <in|on> ${EL}>`,
  `I should <NOT|not> see <${EL}|"a" link>`,
  `<I should see|there should be> at <least|most> 2 <${EL}|list items>`,
  `<${EL}|"a"> <${SHOULD} <be checked|link to ${TEXT}>|should have the rows:${TABLE}>`,
  `the <screen is 1 by 2 pixels|<colour|color> scheme is <dark|light>|time zone is ${TEXT}>`,
  `configuration property "a.b" is set to <${TEXT}|{"a": 1}>`,
  `${STORAGE} key ${TEXT} <is set to ${TEXT}|is set to the following value:${BLOCK}|does not exist>`,
  `${STORAGE} <is empty|${SHOULD} be empty|key ${TEXT} ${SHOULD} exist>`,
  `${STORAGE} value for ${TEXT} ${SHOULD} be equal to <${TEXT}|the following <value|text>:${BLOCK}>`,
  `${STORAGE} value for "k" ${SHOULD} be <deeply equal to|a subset of|a superset of> the following JSON:${BLOCK}`,
  `I <visit|am at|proceed to> ${URL}`,
  `I <should|should still|still should> be <at|on> ${URL}`,
  `current URL's pathname should be <"/a"|/a>`,
  `current URL ${SHOULD} have query param ${TEXT}<| with value ${TEXT}>`,
  `<the app settles|pause|pause for 5 ms|debug|debugger|the page title should be ${TEXT}>`,
  `I <click|double click|right click><| on> ${EL}`,
  `I <fill|type> ${TEXT} into ${EL}`,
  `I <fill the following text into ${EL}:${BLOCK}|fill in ${EL} with:${TABLE}>`,
  `I <clear|scroll to|focus into|focus out of|move the mouse pointer <into|out of>> ${EL}`,
  `I <select option ${TEXT} in|attach a file ${TEXT} with content ${TEXT} to> ${EL}`,
  `I <press|press down|release> the ${TEXT} key in ${EL}`,
  `I <select|deselect> ${CHOICE} <|in |${TEXT} in >${EL}`,
  `I wait for ${EL}<| to disappear>`,
  `<there should be|I should see> ${COUNT}${EL}`,
  `${COUNT}${EL} ${SHOULD} be visible`,
  `${EL} ${SHOULD} <have text|say|be|contain text|have value|have HTML class> ${TEXT}`,
  `${EL} ${SHOULD} have the following text<:${BLOCK}| with collapsed whitespace:< ${TEXT}|${BLOCK}>>`,
  `${EL} ${SHOULD} <match|have text matching> /a should be "b"/i`,
  `${EL} ${SHOULD} have <HTML attr "a"|HTML attr a|attribute \`a\`><| with value ${TEXT}| with value matching /a/>`,
  `${EL} ${SHOULD} <have CSS property "p" with value ${TEXT}|be <disabled|enabled|focused>>`,
  `${CHOICE} <${EL}|${TEXT} in ${EL}> ${SHOULD} be selected`,
  `${CHOICE} ${TEXT} ${SHOULD} be selected in ${EL}`,
  `${EL} should be:${TABLE}`,
  `variable v is< ${TEXT}|:${BLOCK}|${BLOCK}>`,
  `I remember the text of ${EL} as V`,
  `variable V<| at a.b[0]> ${SHOULD} <be|contain|include|match|start with|have keys|have size|be greater than|be less than> <1|${TEXT}>`,
  `variable V<| at a.b[0]> ${SHOULD} exist`,
  `the request headers are:${TABLE}`,
  `I send a <POST|"POST"> request to ${TEXT}<| with JSON:${BLOCK}>`,
  `there< is a|'s a| are 2|'re 2> record<|s> ${TYPE}<| with trait a| with traits "a, b and c"| with traits a, b and c><| <with|and> <property|properties> {"a": ${TEXT}}| <with|and> the following properties:${BLOCK}>`,
  `there <is a record|are records> ${TYPE} with the following properties:${TABLE}`,
  `<the following <Post|"Post"> records:${TABLE}|server.logging>`,
  `<there is a 500 error for the API ${CALL}|the API ${CALL} responds<| with status 201> with:${BLOCK}>`,
  `record ${TYPE} and id <1|"1"> should have attribute <a|"a"> with value ${TEXT}`,
  `there should be <NO|no|2> record<|s> ${TYPE}<| with properties {"a": ${TEXT}}>`,
  `the API should have received <NO|2> ${CALL}<| with JSON including:${BLOCK}>`,
  `I <select ${NTH}|deselect ${NTH}selected >item<| ${TEXT}> in ${DROPDOWN}`,
  `I <search for ${TEXT} in|open|close|clear> ${DROPDOWN}`,
  `there should be <NO|no|2> <|selected >item<|s> in ${DROPDOWN}`,
  `${DROPDOWN} <should have ${TEXT} selected|${SHOULD} be disabled>`,
  `${NTH}item in ${DROPDOWN} ${SHOULD} <have text|say|be> ${TEXT}`,
  `${NTH}<|selected >item<| ${TEXT}> in ${DROPDOWN} ${SHOULD} be disabled`,
  `I select <|date >"2018-01-01" in the date picker ${EL}`,
  `the time is ${TEXT}`,
  'a callback named <onSave|"onSave">',
  `the "a-b" service has< {"a": "should be in"}|:${BLOCK}>`,
  `I will <accept|dismiss> the next dialog<| with ${TEXT}>`,
  `I render<|:>${BLOCK}`,
  `onSave ${SHOULD} have been called<| once| 2 times><| with ${TEXT}| with:${BLOCK}>`,
  `the last dialog should say ${TEXT}`,
  `a window ${SHOULD} have been opened at "/a"`,
  'the API GET call to <"/a"|/a> <fails with a network error|is held|is released>',
  `<the page|${EL}> should be accessible<| except for "a-b"|, except for a, b and c>`,
  'I am <authenticated|authenticated with {"a": 1}|NOT authenticated>',
  `I ${SHOULD} be authenticated`,
  '<I wait 2 seconds|I wait 0.5 ms|1 minute passes|2 days pass>',
  `I <open the ${TEXT} menu|render ${TEXT}|set "a" to <1|${TEXT}>>`,
  `I ${SHOULD} see text matching /a in b/<| in ${EL}>`,
  `${EL} should have HTML classes "a"<|, "b"| and "b">`,
  'the API should have received <at least 1 GET call|NO calls> to "/a"',
  `I <turn on|turn off|expand|collapse|toggle|unselect ${TEXT} from|attach the file ${TEXT} to> ${EL}`,
  `${EL} ${SHOULD} <be <expanded|read-only|on|empty|hidden>|exist|have <NO rows|at least 1 item>>`,
  `${EL} ${SHOULD} <have the <error|description>|contain|link to a URL with "a" set to> "a in b"`,
  `${EL} ${SHOULD} <have the <items|options>:${TABLE}|come <before|after> "a">`,
  `${TEXT} ${SHOULD} be selected in ${EL}`,
  `I <fill in the following:${TABLE}|reload the page|go to the home page|scroll to the very top>`,
  `I ${SHOULD} see ${TEXT} <once|3 times><| in Item>`,
  `a file "a" ${SHOULD} have been downloaded<| containing ${TEXT}>`,
  `the <URL should <contain|match>|current <route|locale> should be|clipboard should hold|page title should contain> ${TEXT}`,
  `<the current URL should match /a/|no window should have been opened>`,
  `the <cookie "a" <is|should be>|clipboard holds|locale is|app will throw> ${TEXT}`,
  'the cookie "a" should NOT exist',
  'a callback named a that <returns 1|resolves with 1|fails with "a"|never resolves>',
  'I call "a" on the "b" service<| with [1]>',
  `there <is a blog post<| named ${TEXT}>|are 2 posts><| with first name ${TEXT} and age 3>`,
  `the following posts <exist|should exist>:${TABLE}`,
  `the <post "a" <has {}|is deleted|should exist|should have {}>|fixtures are loaded>`,
  `there should be NO post records<| with title ${TEXT}| with {"a": 1}>`,
  'the API should have received 1 GET call to "/a" with <exactly "b"|the header "b" set to "c">',
];

/** Steps without a keyword, in every wording that the definitions take as it is written. */
export const phrasings = [...new Set(PHRASINGS.flatMap(expand))];
