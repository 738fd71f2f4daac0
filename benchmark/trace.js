// What `--format trace` costs: in time, and in memory at ten times the scenarios.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare } from './support/measure.js';
import { featureSuite, range, REALISTIC, SCENARIOS_PER_FEATURE } from './support/suites.js';

const PAIRS = Number(process.env.PAIRS ?? 3);
const TRACE = ['--format', 'trace:trace.html'];

const ROWS = range(400).map(
  (row) => `<tr><td>Tea ${row}</td><td>${row} €</td><td><b>New</b></td></tr>`,
);
const LARGE = {
  ...REALISTIC,
  name: 'large',
  page: {
    ...REALISTIC.page,
    'app/templates/application.gts': `<template>{{outlet}}<table><tbody>${ROWS.join('')}</tbody></table></template>`,
  },
};

const IN_PAGE = `
import QUnit from 'qunit';
QUnit.testDone(({ name }) => {
  if (!name.endsWith(' Item LAST')) return;
  // The browser's own objects are freed only by a later collection.
  for (let round = 0; round < 3; round++) gc();
  Testem.emit('test-metadata', 'ember-yadda', { type: 'warning', page: Testem.getId(), text: 'page heap ' + performance.memory.usedJSHeapSize });
});`;
const IN_COMMAND = `
if (process.argv.includes('--dist'))
  process.on('exit', () => {
    gc();
    const { heapUsed, external } = process.memoryUsage();
    console.log('command heap', heapUsed + external);
  });`;

async function run(app, features, flags, env) {
  const { status, output } = await app.run(
    'ember-yadda',
    ['test', '--dist', 'dist', ...flags],
    env,
  );
  const count = features * SCENARIOS_PER_FEATURE;
  if (status !== 0 || !output.includes(`${count} scenarios (${count} passed)`))
    throw new Error(output.slice(-3000));
  return output;
}

async function measureTime(kind, features) {
  const app = featureSuite(features, kind);
  await app.build();
  const running = (flags) => () => run(app, features, flags);
  await compare(`${kind.name} page`, PAIRS, running(TRACE), running([]));
}

async function measureMemory(features) {
  const app = featureSuite(features, REALISTIC);
  app.write('tests/probe.js', IN_PAGE.replace('LAST', features * SCENARIOS_PER_FEATURE - 1));
  app.write('probe.mjs', IN_COMMAND);
  const flags = "'--js-flags=--expose-gc', '--enable-precise-memory-info'";
  app.edit(
    'testem.cjs',
    (code) => `${code}\nmodule.exports.browser_args.Chromium.ci.push(${flags});`,
  );
  await app.build();
  const env = {
    NODE_OPTIONS: `--expose-gc --import ${pathToFileURL(join(app.root, 'probe.mjs'))}`,
  };
  const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;
  for (const flags of [[], [...TRACE, '--trace', 'all']]) {
    const output = await run(app, features, flags, env);
    const [page, command] = ['page', 'command'].map(
      (name) => new RegExp(`${name} heap (\\d+)`).exec(output)[1],
    );
    const file =
      flags.length > 0 ? `, file ${megabytes(statSync(join(app.root, 'trace.html')).size)}` : '';
    console.log(
      `${features * SCENARIOS_PER_FEATURE} scenarios ${flags.slice(2).join(' ') || 'without a trace'}: page ${megabytes(page)}, command ${megabytes(command)}${file}`,
    );
  }
}

const only = process.argv[2];
if (only !== 'memory') {
  await measureTime(REALISTIC, 50);
  await measureTime(LARGE, 5);
}
if (only !== 'time') for (const features of [20, 200]) await measureMemory(features);
