import { readFileSync } from 'node:fs';
import type { Envelope } from '@cucumber/messages';
import {
  findAppRoot,
  loadOptions,
  readFeature,
  type Reading,
} from '@ember-yadda/core/-private/reader';
import { defineCommand } from '../command-line/command.ts';
import { pathFrom } from '../storage/files.ts';
import { print } from '../command-line/print.ts';
import { UsageError } from '../command-line/usage-error.ts';

export default defineCommand({
  operands: 'FILE...',
  details: [
    'Prints one JSON envelope per line: a gherkinDocument and its pickles, or a parseError.',
    'The options come from the package.json nearest to each file. Exits 1 if a file has an error.',
  ].join('\n'),

  async run(files) {
    if (files.length === 0) throw new UsageError('Name at least one feature file to parse.');
    let status = 0;
    for (const file of files) {
      const reading = read(file);
      for (const envelope of envelopesOf(reading)) await print(JSON.stringify(envelope));
      for (const { message } of reading.errors) console.error(message);
      if (reading.errors.length > 0) status = 1;
    }
    return status;
  },
});

function read(file: string): Reading {
  const appRoot = findAppRoot(file);
  const uri = pathFrom('.', file);
  return readFeature(
    bytesOf(file),
    uri.startsWith('../') ? file : uri,
    appRoot ? loadOptions(appRoot) : {},
  );
}

function bytesOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new UsageError(`There is no file ${file}.`);
    if (code === 'EISDIR') throw new UsageError(`${file} is a folder. Name the files in it.`);
    throw new UsageError(`${file} cannot be read: ${message}`);
  }
}

function envelopesOf({ uri, document, pickles, errors }: Reading): Envelope[] {
  return [
    ...(document ? [{ gherkinDocument: document }] : []),
    ...pickles.map((pickle) => ({ pickle })),
    ...errors.map(({ line, column, message }) => ({
      parseError: { source: { uri, location: { line, column } }, message },
    })),
  ];
}
