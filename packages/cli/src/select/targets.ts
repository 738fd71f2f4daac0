// The `path[:line]` operands.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Location } from '@cucumber/messages';
import { scenariosOf } from '@ember-yadda/core/-private/events';
import { nearest } from '@ember-yadda/core/-private/reader';
import { pathFrom } from '../storage/files.ts';
import { UsageError } from '../command-line/usage-error.ts';
import type { Case, FeatureFile } from './app-features.ts';

export interface Target {
  /** A file or a folder, from the app's root. */
  path: string;
  /** Empty for all of it. */
  lines: number[];
}

export function holds(folderOrFile: string, path: string): boolean {
  return folderOrFile === '' || path === folderOrFile || path.startsWith(`${folderOrFile}/`);
}

export function parseTarget(operand: string, root: string, features: string[]): Target {
  const [, name = '', lines = ''] = /^(.*?)((?::\d+)*)$/s.exec(operand)!;
  const written = pathFrom(root, resolve(name));
  if (!existsSync(name)) {
    const hint = nearest(written, features, 1).map((path) => ` The nearest feature is ${path}.`);
    throw new UsageError(`There is no file or folder ${name}.${hint.join('')}`);
  }
  const path = written.startsWith('../') ? pathFrom(root, realpathSync(name)) : written;
  if (!features.some((feature) => holds(path, feature)))
    throw new UsageError(
      `There is no feature at ${name}. Features must be in the app's tests/ folder.`,
    );
  if (lines && !features.includes(path))
    throw new UsageError(`${name} is a folder, so it has no line ${lines.slice(1)}.`);
  return { path, lines: lines.split(':').slice(1).map(Number) };
}

interface Node {
  location: Location;
  tags?: readonly { location: Location }[];
}

/** Each part of a file, by its first line, with the ids of the nodes that it stands for. */
function partsOf({ reading }: FeatureFile): Map<number, string[]> {
  const parts = new Map<number, string[]>();
  const add = ({ location, tags }: Node, id: string): void => {
    const { line } = tags?.[0]?.location ?? location;
    if (!parts.has(line)) parts.set(line, []);
    parts.get(line)!.push(id);
  };
  for (const { scenario, rule, backgrounds } of scenariosOf(reading.document!)) {
    for (const node of [...backgrounds, ...(rule ? [rule] : []), scenario]) add(node, scenario.id);
    for (const examples of scenario.examples) {
      if (examples.tableBody.length === 0) add(examples, examples.id);
      for (const row of examples.tableBody) for (const node of [examples, row]) add(node, row.id);
    }
  }
  return parts;
}

/** Any line of a scenario selects it. That of a rule, an outline or a background selects its own. */
export function casesAtLine(file: FeatureFile, line: number): Case[] {
  const { uri, text } = file.reading;
  const last = text.trimEnd().split('\n').length;
  if (line < 1 || line > last)
    throw new UsageError(`${uri} has no line ${line}. Its last line is ${last}.`);
  const parts = partsOf(file);
  const start = [...parts.keys()].sort((a, b) => a - b).findLast((first) => first <= line);
  if (start === undefined) return file.cases;
  const ids = new Set(parts.get(start));
  return file.cases.filter(({ pickle }) => pickle.astNodeIds.some((id) => ids.has(id)));
}
