// Writes docs/step-reference.md. With --check, only tells whether that is up to date.
import { writeOrCheck } from '../generated-page.js';
import { PACKAGES, readDocumentation } from './documentation.js';

const INTRODUCTION = `# Step reference

<!-- Generated from the definitions by \`pnpm run reference\`. Edit their doc comments, not this page. -->

Each entry gives a step's pattern, a regular expression with \`$terms\`, and examples. \`$element\` is a
[label](labels.md), \`$string\` is text in double quotes, and \`\\n\` begins a block or table on the next lines. Each
package's own terms are listed under its name.

- A step about one element needs exactly one match.
- A negated check needs its element too, unless it is marked †. Those pass when nothing matches, and say so in the
  step log. With the option \`strict\` they fail: write \`there should be NO …\` or \`I should see NO …\` instead.
- Whatever a step changes is put back when the scenario ends.`;

function describeStep({ key, description, examples }) {
  const pattern = `\`\` ${key.replaceAll('\n', '\\n')} \`\``;
  return `**${pattern}**\n\n${description}\n\n\`\`\`gherkin\n${examples.join('\n')}\n\`\`\``;
}

function topicOf({ file }) {
  return file.replaceAll('-', ' ').replace(/^(?:url|http|api|.)/, (start) => start.toUpperCase());
}

function describePackage(name) {
  const { steps, terms } = readDocumentation(name);
  const rows = terms.map(({ key, description }) => `| \`$${key}\` | ${description} |`);
  return [
    `## @ember-yadda/${name}`,
    ['| Term | Matches |', '| --- | --- |', ...rows].join('\n'),
    ...[...Map.groupBy(steps, topicOf)].flatMap(([topic, members]) => [
      `### ${topic}`,
      ...members.map(describeStep),
    ]),
  ];
}

await writeOrCheck('docs/step-reference.md', 'reference', [
  INTRODUCTION,
  ...PACKAGES.flatMap(describePackage),
]);
