// A stack from the page points into bundles that are gone after the run. This points it at the
// app's own files, where the build has source maps.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { indent, isFeature, type SentFailure } from '@ember-yadda/core/-private/events';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { remember } from '../storage/remember.ts';
import { pathFrom, statsOf } from '../storage/files.ts';

const FRAME = /https?:\/\/\S*?\/(assets\/\S+?):(\d+):(\d+)/g;
const NOT_OWN = /^\.\.\/|^tmp\/|(?:^|\/)node_modules\//;
const MOST_FRAMES = 5;

export class SourceFrames {
  readonly #root: string;
  readonly #dist: string;
  readonly #maps = new Map<string, TraceMap | undefined>();

  constructor(root: string, dist: string) {
    this.#root = root;
    this.#dist = dist;
  }

  /** For after a new build. */
  forget(): void {
    this.#maps.clear();
  }

  /** Without source maps, the failure keeps its trace, which only reports show. */
  locate(failure: SentFailure): void {
    const frames = [...failure.trace.matchAll(FRAME)].flatMap(([, bundle, line, column]) => {
      const file = join(this.#dist, `${bundle}.map`);
      const map = remember(this.#maps, file, () =>
        statsOf(file) ? new TraceMap(readFileSync(file, 'utf8')) : undefined,
      );
      const position = { line: Number(line), column: Number(column) - 1 };
      return map ? [{ file, ...originalPositionFor(map, position) }] : [];
    });
    if (frames.length === 0) return;
    const places = frames.flatMap(({ file, source, line }) => {
      const path = source && pathFrom(this.#root, resolve(dirname(file), source));
      return path && !NOT_OWN.test(path) && !isFeature(path) ? [`at ${path}:${line}`] : [];
    });
    const shown = [...new Set(places)].slice(0, MOST_FRAMES);
    if (shown.length > 0) failure.message += `\n\n${indent(shown.join('\n'))}`;
    failure.trace = '';
  }
}
