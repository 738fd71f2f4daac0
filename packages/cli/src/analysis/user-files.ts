import { join } from 'node:path';
import {
  findAppFiles,
  loadLibrary,
  messageOf,
  type AppFilePaths,
} from '@ember-yadda/core/-private/analysis';
import type { AppSources } from './app-sources.ts';

/** Absolute paths. Without a steps file there is a `problem`, in the words that a run would use. */
export type UserFiles = AppFilePaths & { problem?: string };

export function findUserFiles(sources: AppSources, feature?: string): UserFiles {
  const files: UserFiles = {};
  try {
    const paths = findAppFiles(sources.root, feature && sources.pathOf(feature));
    for (const [role, path] of Object.entries(paths))
      if (path) files[role as keyof AppFilePaths] = join(sources.root, path);
    if (!files.steps) loadLibrary({});
  } catch (error) {
    files.problem = messageOf(error);
  }
  return files;
}
