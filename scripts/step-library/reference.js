// Writes docs/reference/step-reference.md. With --check, only tells whether that is up to date.
import { readableKey } from '../../packages/core/dist/shared/match/readable-key.js';
import { writeOrCheck } from '../generated-page.js';
import { matcher } from './definitions.js';
import { PACKAGES, readDocumentation } from './documentation.js';

const INTRODUCTION = `# Step reference

<!-- Generated from the definitions by \`pnpm run reference\`. Edit their doc comments, not this page. -->

Each entry gives a step's form, and examples. \`[on]\` may be left out, \`(a / b)\` is a choice, and \`<element>\` is a
[label](labels.md). Each package's other gaps are listed under its name. To replace a step or make an alias of it, you
need its key, which \`ember-yadda steps\` prints for a whole step.

- A step about one element needs exactly one match.
- A negated check needs its element too, unless it is marked †. Those pass when nothing matches, and say so in the
  step log. With the option \`strict\` they fail: write \`there should be NO …\` or \`I should see NO …\` instead.
- Under the option [\`realistic\`](realistic.md), actions need what a person needs, checks read what is shown, and both wait.
- Whatever a step changes is put back when the scenario ends.`;

const NOTES = {
  steps:
    'The steps for [accessibility](../guides/accessibility.md) and for [signing in](../guides/sessions.md) are hashes of their own: `@ember-yadda/steps/axe` and `@ember-yadda/steps/simple-auth`.',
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
    ...(rows.length > 0 ? [['| Gap | Takes |', '| --- | --- |', ...rows].join('\n')] : []),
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
