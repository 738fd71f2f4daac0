// Reads the doc comments of a step package's definitions and terms from its source.
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SourceText } from '../../packages/cli/src/analysis/place.ts';
import { documentationAt } from '../../packages/cli/src/analysis/scripts/doc-comment.ts';
import { parseScript } from '../../packages/cli/src/analysis/scripts/parse-script.ts';
import { nameOf, walk } from '../../packages/cli/src/analysis/scripts/syntax-tree.ts';

export const ROOT = join(import.meta.dirname, '../..');
export const PACKAGES = ['steps', 'steps-mirage', 'steps-power-select'];

/** The package whose source has this one's definitions and terms. */
export const sourceOf = (name) => (name === 'steps-mirage' ? 'mock-steps' : name);

/** @returns {{ steps: { key, description, examples, file }[], terms: { key, description }[] }} */
export function readDocumentation(name) {
  const found = { steps: [], terms: [] };
  for (const path of globSync(join(ROOT, 'packages', sourceOf(name), 'src/**/*.ts')).sort()) {
    const script = parseScript(new SourceText(path, readFileSync(path, 'utf8')));
    const entriesOf = ({ properties = [] }) =>
      properties.map(({ key, start }) => ({ key: nameOf(key), ...documentationAt(script, start) }));
    walk(script.program, (node) => {
      if (node.type === 'CallExpression' && nameOf(node.callee) === 'defineSteps') {
        const file = basename(path, '.ts');
        found.steps.push(...entriesOf(node.arguments[0]).map((entry) => ({ ...entry, file })));
      } else if (node.type === 'Property' && nameOf(node.key) === 'terms') {
        found.terms.push(...entriesOf(node.value));
      }
    });
  }
  return found;
}
