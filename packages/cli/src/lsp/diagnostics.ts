// Publishes findings for the open files: at once those that the file itself tells, and after a
// pause those that take all the app's features.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { messageOf } from '@ember-yadda/core/-private/analysis';
import { OptionsError } from '@ember-yadda/core/-private/reader';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Connection,
  type Diagnostic,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { AppAnalysis } from '../analysis/app-analysis.ts';
import { checkDefinitions, checkStepsFiles, findUnused } from '../analysis/checks/check-app.ts';
import { checkFeature } from '../analysis/checks/check-feature.ts';
import { syntaxErrorsIn } from '../analysis/checks/check-headers.ts';

import { arrangeFindings, SEVERITIES, type Finding } from '../analysis/finding.ts';
import { rangeOf } from './ranges.ts';
import { fileOf, type Workspace } from './workspace.ts';

const PAUSE = 300;
/** A legacy suite has one for each feature, and reading them all again takes too long for a keystroke. */
const FEW_STEPS_FILES = 5;
const SEVERITY_CODES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

/** What the last look at all the features found. */
interface Survey {
  unused: Set<string>;
  /** Those that features have in the `.steps` files which they run. */
  findings: Finding[];
}

export function toDiagnostic({ rule, place, message }: Finding): Diagnostic {
  const tags = rule === 'unused-definition' ? [DiagnosticTag.Unnecessary] : undefined;
  return {
    range: rangeOf(place),
    severity: SEVERITY_CODES[SEVERITIES[rule]],
    code: rule,
    source: 'ember-yadda',
    message,
    tags,
  };
}

export class Diagnostics {
  readonly #connection: Connection;
  readonly #documents: TextDocuments<TextDocument>;
  readonly #workspace: Workspace;
  readonly #surveys = new Map<AppAnalysis, Survey>();
  /** Counts edits, so that work for an earlier one is given up. */
  #edits = 0;

  constructor(
    connection: Connection,
    documents: TextDocuments<TextDocument>,
    workspace: Workspace,
  ) {
    this.#connection = connection;
    this.#documents = documents;
    this.#workspace = workspace;
  }

  /** @param first The document that is being typed in. */
  update(first?: string): void {
    this.#update(++this.#edits, first).catch((error: unknown) =>
      this.#connection.console.error(messageOf(error)),
    );
  }

  clear(uri: string): void {
    void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    this.update();
  }

  findingsIn(file: string, app: AppAnalysis): Finding[] {
    const findings: Finding[] = [];
    if (app.isFeature(file)) {
      findings.push(...checkFeature(file, app));
    } else if (app.sources.pathOf(file).startsWith('tests/')) {
      const survey = this.#surveys.get(app);
      findings.push(
        ...checkStepsFiles([undefined, ...app.features()], app),
        ...checkDefinitions(app, survey?.unused ?? new Set()),
        ...(survey?.findings ?? []),
      );
    }
    if (app.isGherkin(file) || file.endsWith('.feature'))
      findings.push(...syntaxErrorsIn(app.read(file).reading, app.read(file).source));
    return arrangeFindings(findings.filter(({ place }) => place.file === file));
  }

  #open(): { document: TextDocument; file: string; app: AppAnalysis }[] {
    return this.#documents.all().flatMap((document) => {
      const file = fileOf(document.uri);
      const app = file && this.#workspace.appOf(file);
      return file && app ? [{ document, file, app }] : [];
    });
  }

  #publish({ uri, version }: TextDocument, file: string, app: AppAnalysis): void {
    let findings: Finding[];
    try {
      findings = this.findingsIn(file, app);
    } catch (error) {
      // No diagnostics at all would read as a clean file.
      const message = `This file could not be checked. ${messageOf(error)}`;
      const rule = error instanceof OptionsError ? 'syntax' : 'not-analysed';
      findings = [{ rule, place: { file, line: 1, column: 1, length: 0 }, message }];
    }
    void this.#connection.sendDiagnostics({
      uri,
      version,
      diagnostics: findings.map(toDiagnostic),
    });
  }

  async #update(edit: number, first: string | undefined): Promise<void> {
    const isOutdated = async (pause: Promise<unknown> = setImmediate()): Promise<boolean> =>
      pause.then(() => edit !== this.#edits);
    const open = this.#open().sort(
      (a, b) => Number(b.document.uri === first) - Number(a.document.uri === first),
    );
    for (const { document, file, app } of open) {
      if (await isOutdated()) return;
      const survey = document.uri === first && this.#surveys.get(app);
      if (survey) survey.findings = survey.findings.filter(({ place }) => place.file !== file);
      if (app.isFeature(file) || app.stepsFileCount() <= FEW_STEPS_FILES)
        this.#publish(document, file, app);
    }

    if (await isOutdated(setTimeout(PAUSE, undefined, { ref: false }))) return;
    // Read now, so that the first mistyped label need not wait for them.
    for (const { app, file } of open) if (app.isFeature(file)) app.addonAttributes();
    const stepsFiles = open.filter(
      ({ app, file }) => !app.isFeature(file) && app.sources.pathOf(file).startsWith('tests/'),
    );
    for (const app of new Set(stepsFiles.map(({ app }) => app))) {
      const search = findUnused(app);
      let progress = search.next();
      for (; !progress.done; progress = search.next()) if (await isOutdated()) return;
      const findings: Finding[] = [];
      for (const feature of stepsFiles.some(({ file }) => app.isGherkin(file))
        ? app.features()
        : []) {
        findings.push(...checkFeature(feature, app).filter(({ place }) => place.file !== feature));
        if (await isOutdated()) return;
      }
      this.#surveys.set(app, { unused: progress.value, findings });
    }
    for (const { document, file, app } of stepsFiles) this.#publish(document, file, app);
  }
}
