// The apps that an editor has files of open. One server may serve several, as in a monorepo.
import { fileURLToPath } from 'node:url';
import { findAppRoot } from '@ember-yadda/core/-private/reader';
import type { Position } from 'vscode-languageserver';
import { AppAnalysis } from '../analysis/app-analysis.ts';
import { remember } from '../storage/remember.ts';
import type { StepSet } from '../analysis/steps/step-set.ts';

/** A position in a feature or a `.steps` file. Line and column count from 1. */
export interface Cursor {
  app: AppAnalysis;
  file: string;
  line: number;
  column: number;
  /** The steps that can be used there. */
  set: StepSet;
}

/** None for what is no file of this machine's: another scheme, another host, a malformed path. */
export function fileOf(uri: string): string | undefined {
  try {
    const file = fileURLToPath(uri);
    return file.includes('\0') ? undefined : file;
  } catch {
    return undefined;
  }
}

export class Workspace {
  /** For a client that starts a server for each app, though one may lie within another. */
  onlyRoot?: string;
  readonly #apps = new Map<string, AppAnalysis>();
  readonly #edited = new Map<string, string>();

  appOf(file: string): AppAnalysis | undefined {
    const root = findAppRoot(file);
    if (root === undefined || root !== (this.onlyRoot ?? root)) return undefined;
    return remember(this.#apps, root, () => {
      const app = new AppAnalysis(root);
      for (const [other, text] of this.#edited) app.edit(other, text);
      return app;
    });
  }

  /** Every app hears of it, since one may import from another. */
  edit(file: string, text: string | undefined): void {
    if (text === undefined) this.#edited.delete(file);
    else this.#edited.set(file, text);
    for (const app of this.#apps.values()) app.edit(file, text);
  }

  refresh(addonsToo: boolean): void {
    for (const app of this.#apps.values()) app.refresh(addonsToo);
  }

  cursorAt(uri: string, { line, character }: Position): Cursor | undefined {
    const file = fileOf(uri);
    const app = file && this.appOf(file);
    if (!file || !app || !app.isGherkin(file)) return undefined;
    const sets = app.stepSetsOf(app.isFeature(file) ? [file] : [undefined, ...app.features()]);
    const set =
      sets.find(({ entries }) => [...entries.values()].some(({ place }) => place.file === file)) ??
      sets[0];
    return set && { app, file, line: line + 1, column: character + 1, set };
  }
}
