// Keeps one session for each app of ours in the workspace.
import { commands, window, workspace, type ExtensionContext, type Uri } from 'vscode';
import { isWithin, statsOf } from '../../cli/src/storage/files.ts';
import { AppSession } from './app-session.ts';
import { debounce } from './debounce.ts';
import { FEATURES, findApps } from './find-apps.ts';
import { claimDocuments, claimOpenDocuments } from './language.ts';

const INSTALLATION = '**/{package.json,package-lock.json,pnpm-lock.yaml,yarn.lock}';
const OF_TOOLS = /(?:^|\/)(?:\.|(?:node_modules|dist|tmp)(?:\/|$))/;

/** By their app as JSON, so that another command makes another session. */
const sessions = new Map<string, AppSession>();
let changing = Promise.resolve();

function inTurn(change: () => Promise<void>): Promise<void> {
  changing = changing
    .then(change)
    .catch((error: unknown) => void window.showErrorMessage(`Ember Yadda: ${String(error)}`));
  return changing;
}

async function stopAllBut(keys: string[]): Promise<void> {
  const ending = [...sessions].filter(([key]) => !keys.includes(key));
  for (const [key] of ending) sessions.delete(key);
  await Promise.all(ending.map(([, session]) => session.stop()));
}

async function followApps(): Promise<void> {
  claimOpenDocuments();
  if (!workspace.isTrusted) return;
  const apps = new Map((await findApps()).map((app) => [JSON.stringify(app), app]));
  await stopAllBut([...apps.keys()]);
  for (const [key, app] of apps) if (!sessions.has(key)) sessions.set(key, new AppSession(app));
}

export function activate({ subscriptions }: ExtensionContext): void {
  const lookAgain = debounce(() => inTurn(followApps));
  const onFile = ({ path }: Uri): void => {
    if (!/\/node_modules\/(?!@ember-yadda\/cli\/)/.test(path)) lookAgain();
  };
  const installation = workspace.createFileSystemWatcher(INSTALLATION);
  const features = workspace.createFileSystemWatcher(FEATURES, false, true, true);
  // A folder that comes or goes whole is reported without its files.
  const folders = workspace.createFileSystemWatcher('**', false, true, false);
  subscriptions.push(
    claimDocuments(),
    installation,
    installation.onDidCreate(onFile),
    installation.onDidChange(onFile),
    installation.onDidDelete(onFile),
    features,
    features.onDidCreate(onFile),
    folders,
    folders.onDidCreate((uri) => {
      const isOfTools = OF_TOOLS.test(workspace.asRelativePath(uri, false));
      if (!isOfTools && statsOf(uri.fsPath)?.isDirectory()) lookAgain();
    }),
    folders.onDidDelete(({ fsPath }) => {
      if ([...sessions.values()].some(({ root }) => isWithin(fsPath, root))) lookAgain();
    }),
    workspace.onDidGrantWorkspaceTrust(lookAgain),
    workspace.onDidChangeWorkspaceFolders(lookAgain),
    commands.registerCommand('ember-yadda.restart', () =>
      inTurn(() => stopAllBut([]).then(followApps)),
    ),
  );
  void inTurn(followApps);
}

export function deactivate(): Promise<void> {
  return inTurn(() => stopAllBut([]));
}
