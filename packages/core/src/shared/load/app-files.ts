// The user's files, as generated modules import them.
import type { Annotations } from '../annotations/hooks.ts';
import type { SetUps } from '../annotations/feature-hooks.ts';
import type { AppFileRole } from '../model/app-file-role.ts';
import { isPlainObject } from './compose-steps.ts';
import type { Dictionary } from '../steps/step-hash.ts';
import { describeValue } from '../text/describe-value.ts';

export interface AppFile<Exports = { default?: unknown }> {
  path: string;
  exports: Exports;
}

export interface AppFiles extends Partial<Record<AppFileRole, AppFile<object>>> {
  /** The feature's own steps file, or else the shared one. */
  steps?: AppFile;
  dictionary?: AppFile;
  labels?: AppFile;
  annotations?: AppFile;
  helpers?: AppFile<Partial<SetUps>>;
  /** ember-cli-yadda's tests/helpers/yadda-annotations.js. */
  legacyAnnotations?: AppFile<object>;
}

export function defaultExportOf({ path, exports }: AppFile): Record<string, unknown> {
  if (isPlainObject(exports.default)) return exports.default;
  throw new Error(
    `The default export of ${path} must be an object, but it is ${describeValue(exports.default)}.`,
  );
}

const NOTHING = {};

export function dictionaryOf({ dictionary }: AppFiles): Dictionary {
  return dictionary ? (defaultExportOf(dictionary) as Dictionary) : NOTHING;
}

export function annotationEntriesOf({ annotations }: AppFiles): Annotations {
  return annotations ? (defaultExportOf(annotations) as Annotations) : NOTHING;
}
