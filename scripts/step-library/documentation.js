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

const scriptAt = (path) => parseScript(new SourceText(path, readFileSync(path, 'utf8')));
const entryOf = (script, { key, start }) => ({
  key: nameOf(key),
  ...documentationAt(script, start),
});

function readKitTerms() {
  const script = scriptAt(join(ROOT, 'packages/core/src/shared/steps/common-terms.ts'));
  const found = [];
  walk(script.program, (node) => {
    if (node.type === 'Property') found.push(entryOf(script, node));
    return node.type !== 'Property';
  });
  return found;
}

const KIT_TERMS = readKitTerms();

/** A package takes the kit's terms as `...terms`, or one of them as `count: terms.count`. */
function termsOf(script, property) {
  if (property.type === 'SpreadElement') return KIT_TERMS;
  const { value } = property;
  const ofKit =
    value.type === 'MemberExpression' &&
    KIT_TERMS.find(({ key }) => key === nameOf(value.property));
  return [ofKit ? { ...ofKit, key: nameOf(property.key) } : entryOf(script, property)];
}

/** @returns {{ steps: { key, description, examples, file }[], terms: { key, description }[] }} */
export function readDocumentation(name) {
  const found = { steps: [], terms: [] };
  for (const path of globSync(join(ROOT, 'packages', sourceOf(name), 'src/**/*.ts')).sort()) {
    const script = scriptAt(path);
    walk(script.program, (node) => {
      if (node.type === 'CallExpression' && nameOf(node.callee) === 'defineSteps') {
        const file = basename(path, '.ts');
        for (const property of node.arguments[0].properties ?? [])
          found.steps.push({ ...entryOf(script, property), file });
      } else if (node.type === 'Property' && nameOf(node.key) === 'terms') {
        for (const property of node.value.properties ?? [])
          found.terms.push(...termsOf(script, property));
      }
    });
  }
  return found;
}
