// Writes docs/reference/step-reference.md. With --check, only tells whether that is up to date.
import { readableKey } from '../../packages/core/dist/shared/match/readable-key.js';
import { writeOrCheck } from '../generated-page.js';
import { matcher } from './definitions.js';
import { PACKAGES, readDocumentation } from './documentation.js';

const INTRODUCTION = `# Step reference

<!-- Generated from the definitions by \`pnpm run reference\`. Edit their doc comments, not this page. -->

Each entry shows the form of a step, what it does, and examples. For instance, \`When I click [on] <element>\` matches
both \`When I click "Save"\` and \`When I click on the Save-Button\`.

| In a form | Means |
| --- | --- |
| \`[on]\` | Words that may be left out |
| \`(a / b)\` | One of these alternatives |
| \`<element>\` | A [label](labels.md), which names an element: \`"Save"\`, \`the "Email" field\` or \`the Save-Button\` |
| \`"<text>"\` | Any text in double quotes |
| \`<number>\`, \`<regexp>\`, \`<json>\` | A whole number, a regular expression such as \`/^\\d+$/\`, or JSON |
| \`<text> below\`, \`<table> below\` | A doc string or a table on the lines below the step |

Other placeholders are listed under the name of their package.

- A step about one element fails unless its label matches exactly one element.
- A check with \`NOT\` also fails if its element is missing, unless it is marked † or is about whether the element is there.
  A check marked † passes when its element, cookie or storage key is missing, and says so in the step log. With the
  [option](options.md) \`strict\` it fails instead. To check that an element is absent, write \`there should be NO …\` or
  \`I should see NO …\`.
- With the option [\`realistic\`](realistic.md), an action fails where a person could not do it, such as on a covered button.
  Checks read only what is visible, and both actions and checks wait for the page.
- Some steps need the [link to the browser](realistic.md), a DevTools connection to Chrome or Chromium.
- What a step sets up, such as storage, cookies or the time, is restored when the scenario ends.

To replace a step or make an alias of it, you need its key, which is the pattern that defines it. To print the key, run
\`npx ember-yadda steps 'When I click "Save"'\`.`;

const NOTES = {
  steps:
    'The steps for [accessibility](../guides/accessibility.md) and for [signing in](../guides/sessions.md) are imported separately, from `@ember-yadda/steps/axe` and `@ember-yadda/steps/simple-auth`.',
  'steps-mirage': '[`@ember-yadda/steps-msw`](msw.md) has the same steps.',
};

function describeStep({ key, description, examples }) {
  const { findTerm } = matcher.definitions.find((definition) => definition.key === key);
  return `**\`${readableKey(key, findTerm)}\`**\n\n${description}\n\n\`\`\`gherkin\n${examples.join('\n')}\n\`\`\``;
}

function topicOf({ file }) {
  return file.replaceAll('-', ' ').replace(/^(?:url|http|api|.)/, (start) => start.toUpperCase());
}

function describePackage(name) {
  const { steps, terms } = readDocumentation(name);
  const headings = steps.map(describeStep).join();
  const rows = terms
    .filter(({ key }) => headings.includes(`<${key}>`))
    .map(({ key, description }) => `| \`<${key}>\` | ${description} |`);
  return [
    `## @ember-yadda/${name}`,
    ...(NOTES[name] ? [NOTES[name]] : []),
    ...(rows.length > 0
      ? [['| Placeholder | Accepts |', '| --- | --- |', ...rows].join('\n')]
      : []),
    ...[...Map.groupBy(steps, topicOf)].flatMap(([topic, members]) => [
      `### ${topic}`,
      ...members.map(describeStep),
    ]),
  ];
}

await writeOrCheck('docs/reference/step-reference.md', 'reference', [
  INTRODUCTION,
  ...PACKAGES.flatMap(describePackage),
]);
