// A `.steps` file, as the hash that importing it gives.
import { definitionsIn, gherkinSteps, type GherkinBody } from '@ember-yadda/core/-private/analysis';
import type { Reading } from '@ember-yadda/core/-private/reader';
import { KnownObject, ModelObject, Unknown } from '../evaluate/values.ts';
import { SourceText } from '../place.ts';
import { RealFunction } from './stand-ins.ts';

export class GherkinStep extends RealFunction {
  readonly body: GherkinBody;

  constructor(key: string, body: GherkinBody) {
    super(gherkinSteps([[key, body]])[key] as RealFunction['real']);
    this.body = body;
  }
}

function commentAbove(source: SourceText, line: number): string {
  const comment = line > 1 && /^\s*#+\s*(.*)/.exec(source.lineAt(line - 1));
  return comment ? `${commentAbove(source, line - 1)} ${comment[1]}`.trim() : '';
}

export function gherkinModel(file: string, reading: Reading): ModelObject {
  const source = new SourceText(file, reading.text);
  const hash = new KnownObject();
  const [error] = reading.errors;
  if (error) hash.gaps.add(new Unknown(source.placeOn(error.line), 'This file cannot be read.'));
  for (const { key, line, body } of error ? [] : definitionsIn(reading)) {
    hash.entries.set(key, {
      key,
      value: new GherkinStep(key, body),
      place: source.placeOn(line, key),
      documentation: () => ({ description: commentAbove(source, line), examples: [] }),
    });
  }
  return new ModelObject({ default: hash });
}
