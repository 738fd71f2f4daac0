import { pathToFileURL } from 'node:url';
import { Range, type Location } from 'vscode-languageserver';
import type { Place } from '../analysis/place.ts';

export function rangeOf({ line, column, length }: Omit<Place, 'file'>): Range {
  return Range.create(line - 1, column - 1, line - 1, column - 1 + length);
}

export function locationOf(place: Place): Location {
  return { uri: pathToFileURL(place.file).href, range: rangeOf(place) };
}
