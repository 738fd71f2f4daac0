// What the compiler lets each of the three top folders touch.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const PROBES = {
  Node: 'export const probe = process.cwd();',
  DOM: 'export const probe = document.title;',
};

function compilingProbes(group) {
  const folder = join(import.meta.dirname, '../src', group);
  const { fileNames, options, projectReferences } = ts.getParsedCommandLineOfConfigFile(
    join(folder, 'tsconfig.json'),
    {},
    ts.sys,
  );
  const pathOf = (name) => join(folder, `probe-${name}.ts`);
  const probes = new Map(Object.entries(PROBES).map(([name, code]) => [pathOf(name), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => probes.get(path) ?? ts.sys.readFile(path);
  // With all the sources, since a dependency's types could bring Node's along.
  const rootNames = [...fileNames, ...probes.keys()];
  const program = ts.createProgram({ rootNames, options, projectReferences, host });
  return Object.keys(PROBES).filter(
    (name) => program.getSemanticDiagnostics(program.getSourceFile(pathOf(name))).length === 0,
  );
}

test('shared code has neither Node nor the DOM', () =>
  assert.deepEqual(compilingProbes('shared'), []));
test('Node code has no DOM', () => assert.deepEqual(compilingProbes('node'), ['Node']));
test('browser code has no Node', () => assert.deepEqual(compilingProbes('browser'), ['DOM']));
