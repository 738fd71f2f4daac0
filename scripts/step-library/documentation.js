// Reads the doc comments of a step package's definitions and terms from its source.
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(import.meta.dirname, '../..');
export const PACKAGES = ['steps', 'steps-mirage', 'steps-power-select'];

function readEntry(property) {
  const comment = ts.getJSDocCommentsAndTags(property).find(ts.isJSDoc)?.getText() ?? '/** */';
  const [description, ...examples] = comment
    .slice(3, -2)
    .replace(/^ *\* ?/gm, '')
    .split(/^ ?@example\b/m)
    .map((part) => part.trim());
  return { key: property.name.text, description: description.replaceAll('\n', ' '), examples };
}

/** @returns {{ steps: { key, description, examples, file }[], terms: { key, description }[] }} */
export function readDocumentation(name) {
  const found = { steps: [], terms: [] };
  for (const path of globSync(join(ROOT, 'packages', name, 'src/**/*.ts')).sort()) {
    const visit = (node) => {
      if (ts.isCallExpression(node) && node.expression.getText() === 'defineSteps') {
        const entries = node.arguments[0].properties.map(readEntry);
        found.steps.push(...entries.map((entry) => ({ ...entry, file: basename(path, '.ts') })));
      } else if (ts.isPropertyAssignment(node) && node.name.getText() === 'terms') {
        found.terms.push(...(node.initializer.properties ?? []).map(readEntry));
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return found;
}
