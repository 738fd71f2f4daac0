// What the built-in annotations ask of a scenario.
import type { Annotation } from '../model/feature.ts';
import { asWritten, findAnnotation, namesInKeys, valueOf } from './annotations.ts';

export const SET_UPS = ['setupApplicationTest', 'setupRenderingTest', 'setupTest'] as const;
export type SetUpName = (typeof SET_UPS)[number];

const SKIPS = ['skip', 'ignore', 'pending', 'todo', 'manual'];

export const BUILT_IN_ANNOTATIONS = [
  ...SET_UPS,
  ...SKIPS,
  ...['only', 'fail', 'bug', 'timeout', 'retry', 'url', 'snapshot', 'realistic'],
];

const SET_UP_BY_FOLDER = new Map<string, SetUpName>([
  ['acceptance', 'setupApplicationTest'],
  ['integration', 'setupRenderingTest'],
  ['unit', 'setupTest'],
]);

export function setUpFor(path: string, annotations: Annotation[]): SetUpName {
  const chosen = findAnnotation(annotations, ...SET_UPS.map((name) => name.toLowerCase()));
  return (
    SET_UPS.find((name) => name.toLowerCase() === chosen?.name.toLowerCase()) ??
    path
      .split('/')
      .map((folder) => SET_UP_BY_FOLDER.get(folder))
      .find(Boolean) ??
    'setupApplicationTest'
  );
}

export function skipReasonIn(annotations: Annotation[]): string | undefined {
  const skip = findAnnotation(annotations, ...SKIPS);
  return skip && asWritten(skip);
}

export interface Controls {
  /** The annotation, as written, by which the scenario is expected to fail. */
  expectedFailure?: string;
  timeout?: number;
  retries?: number;
  url?: string;
  snapshot: boolean;
  /** Unset where the option decides. */
  realistic?: boolean;
}

export class AnnotationError extends Error {
  readonly annotation: Annotation;

  constructor(annotation: Annotation, message: string) {
    super(message);
    this.annotation = annotation;
  }
}

function wholeNumber(
  annotation: Annotation | undefined,
  least: number,
  example: number,
): number | undefined {
  if (!annotation) return undefined;
  if (/^\d+$/.test(annotation.value ?? '') && Number(annotation.value) >= least)
    return Number(annotation.value);
  throw new AnnotationError(
    annotation,
    `This needs a whole number from ${least} up, as in @${annotation.name}=${example}.`,
  );
}

function urlIn(annotation: Annotation | undefined): string | undefined {
  if (!annotation) return undefined;
  const url = valueOf(annotation);
  if (typeof url === 'string' && url !== '') return url;
  throw new AnnotationError(annotation, 'This needs a path, as in @url=/posts.');
}

function trueOrFalse(annotation: Annotation | undefined): boolean | undefined {
  if (!annotation) return undefined;
  const value = valueOf(annotation);
  if (typeof value === 'boolean') return value;
  throw new AnnotationError(annotation, `Write @${annotation.name} or @${annotation.name}=false.`);
}

/**
 * Throws an AnnotationError for a value that makes no sense.
 * @param appKeys Those of the app's annotations file. It keeps a name that it had before we did.
 */
export function controlsIn(annotations: Annotation[], appKeys: string[]): Controls {
  const isTaken = namesInKeys(appKeys).some((name) => name.toLowerCase() === 'realistic');
  const failing = findAnnotation(annotations, 'fail', 'bug');
  return {
    expectedFailure: failing && asWritten(failing),
    timeout: wholeNumber(findAnnotation(annotations, 'timeout'), 1, 5000),
    retries: wholeNumber(findAnnotation(annotations, 'retry'), 0, 2),
    url: urlIn(findAnnotation(annotations, 'url')),
    snapshot: findAnnotation(annotations, 'snapshot') !== undefined,
    realistic: isTaken ? undefined : trueOrFalse(findAnnotation(annotations, 'realistic')),
  };
}
