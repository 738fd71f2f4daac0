// The Test Explorer's items, from the language server's list.
import { join } from 'node:path';
import { Range, Uri, type TestController, type TestItem, type TestItemCollection } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { pathFrom } from '../../cli/src/storage/files.ts';
import {
  LIST_TESTS,
  type ListedFeature,
  type ListedTest,
} from '../../cli/src/lsp/test-protocol.ts';

interface Node extends Partial<Omit<ListedTest, 'children'>> {
  id: string;
  name: string;
  path: string;
  /** What selects it on the command line. */
  target: string;
  error?: string;
  children?: Node[];
}

function nodesOf(tests: ListedTest[], path: string): Node[] {
  return tests.map(({ children, ...test }, at) => {
    // Scenarios have distinct names, but rules and outlines need not.
    const twins = children && tests.slice(0, at).filter(({ name }) => name === test.name).length;
    return {
      ...test,
      id: children ? `group ${twins} ${test.name}` : `test ${test.name}`,
      path,
      target: `${path}:${test.line}`,
      children: children && nodesOf(children, path),
    };
  });
}

function nodesIn(folder: string, features: ListedFeature[]): Node[] {
  const pathBelow = ({ path }: ListedFeature): string =>
    `${folder}/${path.slice(folder.length + 1).split('/')[0]}`;
  return [...new Set(features.map(pathBelow))].map((path) => {
    const inside = features.filter((feature) => pathBelow(feature) === path);
    const node = { id: path, path, target: path };
    const [first] = inside as [ListedFeature];
    return first.path === path
      ? { ...first, ...node, children: nodesOf(first.children, path) }
      : { ...node, name: path.slice(folder.length + 1), children: nodesIn(path, inside) };
  });
}

export function childrenOf(items: TestItemCollection): TestItem[] {
  return [...items].map(([, item]) => item);
}

export class TestTree {
  readonly #controller: TestController;
  readonly #client: LanguageClient;
  readonly #root: string;
  readonly #features = new Map<string, ListedFeature>();
  readonly #targets = new WeakMap<TestItem, string>();
  readonly #items = new Map<string, TestItem>();

  constructor(controller: TestController, client: LanguageClient, root: string) {
    this.#controller = controller;
    this.#client = client;
    this.#root = root;
  }

  has({ fsPath }: Uri): boolean {
    return this.#features.has(pathFrom(this.#root, fsPath));
  }

  targetOf(item: TestItem): string {
    return this.#targets.get(item)!;
  }

  /** A feature, or one of its scenarios. */
  find(path: string, scenario?: string): TestItem | undefined {
    return this.#items.get(scenario === undefined ? path : `${path}\n${scenario}`);
  }

  /** @param feature The only one that has changed. */
  async refresh(feature?: Uri): Promise<void> {
    const uri = (feature ?? Uri.file(join(this.#root, 'package.json'))).toString();
    try {
      const listed = await this.#client.sendRequest<ListedFeature[] | null>(LIST_TESTS, { uri });
      if (!feature) this.#features.clear();
      for (const one of listed ?? []) this.#features.set(one.path, one);
      this.#items.clear();
      this.#show(nodesIn('tests', [...this.#features.values()]), this.#controller.items);
    } catch (error) {
      if (this.#client.isRunning())
        this.#client.error('The features cannot be listed.', error, 'force');
    }
  }

  // Items are kept where they can be, since a run that is under way holds them.
  #show(nodes: Node[], collection: TestItemCollection): void {
    const items = nodes.map(({ id, name, path, target, line, lastLine, error, children }) => {
      const uri = Uri.file(join(this.#root, path));
      const item = collection.get(id) ?? this.#controller.createTestItem(id, name, uri);
      // `$(name)` in a label would be drawn as an icon.
      item.label = name.replaceAll('$(', '\\$(');
      item.range = line === undefined ? undefined : new Range(line - 1, 0, lastLine!, 0);
      item.error = error;
      this.#targets.set(item, target);
      if (target === path) this.#items.set(path, item);
      else if (!children) this.#items.set(`${path}\n${name}`, item);
      this.#show(children ?? [], item.children);
      return item;
    });
    collection.replace(items);
  }
}
