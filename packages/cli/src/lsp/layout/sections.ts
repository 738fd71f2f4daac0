// A read file as nested stretches of lines. Lines count from 1.
import type { FeatureChild, Location, Step, TableRow, Tag } from '@cucumber/messages';
import type { Reading } from '@ember-yadda/core/-private/reader';

export interface Section {
  kind: 'feature' | 'rule' | 'background' | 'scenario' | 'examples' | 'row' | 'step';
  keyword: string;
  name: string;
  /** Of its header. */
  line: number;
  /** Of its first tag, or else of its header. */
  first: number;
  /** Of its last text that is no comment. */
  last: number;
  /** False for the feature of a file that has no `Feature:`. */
  hasHeader: boolean;
  children: Section[];
  step?: Step;
  /** The headings of examples, then their rows. */
  table?: TableRow[];
}

interface Node {
  location: Location;
  keyword: string;
  name: string;
  tags?: readonly Tag[];
}

function section(kind: Section['kind'], node: Node, children: Section[] = []): Section {
  const { location, keyword, name, tags = [] } = node;
  const { line } = location;
  const first = Math.min(line, tags[0]?.location.line ?? line);
  return { kind, keyword, name, line, first, last: line, hasHeader: true, children };
}

const ofStep = (step: Step): Section => ({
  ...section('step', { ...step, name: step.text }),
  step,
});

function ofExamples({ examples }: NonNullable<FeatureChild['scenario']>): Section[] {
  // An annotated row is an `Examples` of its own, with the same header as its neighbours.
  const byLine = new Map<number, Section>();
  for (const group of examples) {
    const { line } = group.location;
    const table = group.tableHeader ? [group.tableHeader] : [];
    if (!byLine.has(line)) byLine.set(line, { ...section('examples', group), table });
    const tags = group.tags.filter(({ location }) => location.line > line);
    for (const row of group.tableBody) {
      const name = row.cells.map(({ value }) => value).join(' | ');
      byLine.get(line)!.table!.push(row);
      byLine.get(line)!.children.push(section('row', { ...row, keyword: '', name, tags }));
    }
  }
  return [...byLine.values()];
}

function ofChild({ rule, background, scenario }: FeatureChild): Section {
  if (rule) return section('rule', rule, rule.children.map(ofChild));
  if (background) return section('background', background, background.steps.map(ofStep));
  return section('scenario', scenario!, [...scenario!.steps.map(ofStep), ...ofExamples(scenario!)]);
}

/** None for a file that is empty or cannot be read. */
export function featureSection({ document, text }: Reading): Section | undefined {
  if (!document?.feature) return undefined;
  const lines = text.split('\n');
  const comments = new Set(document.comments.map(({ location }) => location.line));
  const close = (own: Section, limit: number): void => {
    own.last = limit;
    while (own.last > own.line && (comments.has(own.last) || lines[own.last - 1]!.trim() === ''))
      own.last--;
    own.children.forEach((child, at) =>
      close(child, (own.children[at + 1]?.first ?? limit + 1) - 1),
    );
  };
  const feature = section('feature', document.feature, document.feature.children.map(ofChild));
  close(feature, lines.length);
  const hasHeader =
    feature.line !== feature.children[0]?.first &&
    lines[feature.line - 1]!.includes(`${feature.keyword}:`);
  return { ...feature, hasHeader };
}

export function withDescendants(own: Section): Section[] {
  return [own, ...own.children.flatMap(withDescendants)];
}
