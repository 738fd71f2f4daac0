// We claim no file extension: `.feature` files of other projects stay with their own tools.
import { languages, workspace, type Disposable, type TextDocument } from 'vscode';
import { appRootOf } from './find-apps.ts';

export const LANGUAGE = 'ember-yadda';

// Each is claimed once, so that its user can choose another language.
const claimed = new WeakSet<TextDocument>();

function claim(document: TextDocument): void {
  const { scheme, fsPath } = document.uri;
  const isGherkin = scheme !== 'untitled' && /\.(?:feature|steps)$/.test(fsPath);
  if (!isGherkin || claimed.has(document) || appRootOf(fsPath) === undefined) return;
  claimed.add(document);
  void languages.setTextDocumentLanguage(document, LANGUAGE);
}

export function claimOpenDocuments(): void {
  workspace.textDocuments.forEach(claim);
}

export function claimDocuments(): Disposable {
  return workspace.onDidOpenTextDocument(claim);
}
