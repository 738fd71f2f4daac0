// Living documentation: every feature as it was run, with its results.
import { posix } from 'node:path';
import type { PickleStep } from '@cucumber/messages';
import { indent, paragraphs } from '@ember-yadda/core/-private/events';
import type { Results, ScenarioResult } from '../messages/results.ts';
import type { Format } from './format.ts';
import { escape, fenced, link } from './markdown-text.ts';
import { failuresOf, remarkOn, tallies } from './wording.ts';

const MANUAL = /^@manual(?:=|$)/i;
const KNOWN_BUG = /^@(?:bug|fail)(?:=|$)/i;

const statusOf = (result: ScenarioResult): string => escape(remarkOn(result) || result.verdict);

const section = (heading: string, items: string[]): string | false =>
  items.length > 0 && `## ${heading}\n\n${items.join('\n')}`;

function describeTag(name: string): string {
  const url = /^@[^=]*=(https?:\/\/\S+)$/.exec(name)?.[1];
  return url ? link(name, url) : escape(name);
}

function descriptionOf(node?: { description: string }): string | undefined {
  return node?.description.trim().split('\n').map(escape).join('\n');
}

class Document {
  readonly #results: Results;
  readonly #pathToApp: string;
  readonly #scenarios: ScenarioResult[];
  readonly #namesBrowsers: boolean;

  constructor(results: Results, pathToApp: string) {
    this.#results = results;
    this.#pathToApp = pathToApp;
    this.#namesBrowsers = results.hasSeveralBrowsers;
    this.#scenarios = results.scenarios.toSorted(
      (a, b) => a.pickle.uri.localeCompare(b.pickle.uri, 'en') || a.line - b.line,
    );
  }

  toString(): string {
    const { success, problems } = this.#results;
    const features = new Map<string, ScenarioResult[]>();
    for (const one of this.#scenarios) {
      if (!features.has(one.pickle.uri)) features.set(one.pickle.uri, []);
      features.get(one.pickle.uri)!.push(one);
    }
    const rows = [...features].map(
      ([uri, all]) => `| ${link(all[0]!.featureTitle, this.#urlOf(uri))} | ${tallies(all)[0]} |`,
    );
    const failed = this.#scenarios.filter(({ verdict }) => verdict === 'failed');
    return paragraphs(
      '# Features',
      `**${success ? 'Passed' : 'Failed'}:** ${tallies(this.#scenarios).join(', ')}`,
      rows.length > 0 && ['| Feature | Results |', '| --- | --- |', ...rows].join('\n'),
      section(
        'Problems',
        problems.map(({ message }) => fenced(message)),
      ),
      section(
        'Failed scenarios',
        failed.map((one) => this.#item(one)),
      ),
      section('Known bugs', this.#tagged(KNOWN_BUG)),
      section('Manual scenarios', this.#tagged(MANUAL)),
      ...[...features.values()].map((all) => this.#feature(all)),
    );
  }

  #urlOf(uri: string, line?: number): string {
    const path = posix.join(this.#pathToApp, uri).split('/').map(encodeURIComponent).join('/');
    return line ? `${path}#L${line}` : path;
  }

  #titleOf({ pickle, browser }: ScenarioResult): string {
    return this.#namesBrowsers && browser ? `${pickle.name} (in ${browser})` : pickle.name;
  }

  #item(result: ScenarioResult): string {
    const { pickle, line, featureTitle } = result;
    return `- ${link(`${featureTitle}: ${this.#titleOf(result)}`, this.#urlOf(pickle.uri, line))}`;
  }

  #tagged(pattern: RegExp): string[] {
    return this.#scenarios.flatMap((one) => {
      const tag = one.pickle.tags.findLast(({ name }) => pattern.test(name));
      return tag ? [`${this.#item(one)}, ${describeTag(tag.name)}: ${one.verdict}`] : [];
    });
  }

  #feature(all: ScenarioResult[]): string {
    const { pickle, featureTitle } = all[0]!;
    return paragraphs(
      `## Feature: ${escape(featureTitle)}`,
      descriptionOf(this.#results.query.findLineageBy(pickle)?.feature),
      ...all.map((one) => this.#scenario(one)),
    );
  }

  #scenario(result: ScenarioResult): string {
    const { pickle, line, verdict } = result;
    const failures = verdict !== 'skipped' && failuresOf(result);
    const { rule, scenario } = this.#results.query.findLineageBy(pickle) ?? {};
    const facts = [
      `**${statusOf(result)}**`,
      link(`${posix.basename(pickle.uri)}:${line}`, this.#urlOf(pickle.uri, line)),
      ...(rule ? [`Rule: ${escape(rule.name)}`] : []),
      ...pickle.tags.map(({ name }) => describeTag(name)),
    ];
    const steps = pickle.steps.map((step) => this.#step(step));
    return paragraphs(
      `### ${escape(this.#titleOf(result))}`,
      facts.join(' · '),
      descriptionOf(scenario),
      steps.length > 0 && fenced(steps.join('\n'), 'gherkin'),
      failures && fenced(failures),
    );
  }

  #step(step: PickleStep): string {
    const { docString, dataTable } = step.argument ?? {};
    const block = [
      ...(docString ? ['"""', docString.content, '"""'] : []),
      ...(dataTable?.rows ?? []).map(
        ({ cells }) => `| ${cells.map(({ value }) => value).join(' | ')} |`,
      ),
    ];
    const keyword = this.#results.query.findStepBy(step)?.keyword ?? '';
    return [keyword + step.text, ...block.map((text) => indent(text))].join('\n');
  }
}

export const format: Format = ({ write, results, pathToApp }) => ({
  finish: () => write(`${new Document(results, pathToApp).toString()}\n`),
});
