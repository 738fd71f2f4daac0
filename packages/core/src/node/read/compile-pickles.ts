// The official compiler lays the pickles out, and we fill in their placeholders: it knows only
// `<column>`, and it reads one column's value again for the next column's placeholder.
import { compile } from '@cucumber/gherkin';
import type { Feature, GherkinDocument, Pickle, PickleStep, TableRow } from '@cucumber/messages';
import { checkExpansion, type Expansion } from './limits.ts';
import {
  gherkinPlaceholder,
  doubledBrackets,
  hasPlaceholder,
  META_FIELD,
  textsOf,
  yaddaPlaceholder,
} from './placeholders.ts';
import { scenariosOf } from './scenarios-of.ts';
import type { Dialect, Source } from './source.ts';

type Fill = (text: string) => string;

interface Example {
  header: TableRow;
  row: TableRow;
  /** From 1, within its table. */
  index: number;
  positions: Map<string, number>;
  pattern: RegExp;
}

export function compilePickles(
  document: GherkinDocument,
  dialect: Dialect,
  source: Source,
): Pickle[] {
  const expansion = checkExpansion(document);
  const examples = examplesByRowId(document, dialect, source);
  const feature = document.feature && withoutHeadings(document.feature);
  const pickles = [...compile({ ...document, feature }, source.uri, source.newId)];
  for (const pickle of pickles) {
    const example = examples.get(pickle.astNodeIds[1] ?? '');
    if (!example) continue;
    const fill = fillerFor(example, dialect, expansion);
    pickle.name = fill(pickle.name);
    for (const step of pickle.steps) {
      const isFromBackground = step.astNodeIds.length === 1;
      if (dialect === 'yadda' || !isFromBackground) fillStep(step, fill);
    }
  }
  return pickles;
}

function withoutHeadings<Parent extends Pick<Feature, 'children'>>(parent: Parent): Parent {
  const children = parent.children.map(({ background, rule, scenario }) => ({
    background,
    rule: rule && withoutHeadings(rule),
    scenario: scenario && {
      ...scenario,
      examples: scenario.examples.map((examples) => ({
        ...examples,
        tableHeader: examples.tableHeader && { ...examples.tableHeader, cells: [] },
      })),
    },
  }));
  return { ...parent, children };
}

function examplesByRowId(
  document: GherkinDocument,
  dialect: Dialect,
  { options, lines }: Source,
): Map<string, Example> {
  const byRowId = new Map<string, Example>();
  let table: Omit<Example, 'row'> | undefined;
  for (const placed of scenariosOf(document)) {
    for (const { tableHeader: header, tableBody } of placed.scenario.examples) {
      if (!header) continue;
      // Annotated rows part one table into several `Examples`, which share their headings' line.
      if (table?.header.location.line !== header.location.line) {
        const columns = header.cells.map((cell) => cell.value);
        const spellings = [gherkinPlaceholder(columns)];
        if (dialect === 'yadda') {
          const brackets = yaddaPlaceholder(columns, options);
          spellings.push(brackets);
          const hasOuterPipes = /^\s*[|┆]/.test(lines[header.location.line - 1] ?? '');
          if (hasOuterPipes && hasPlaceholder(textsOf(placed), brackets))
            spellings.push(doubledBrackets(options));
        }
        // Reversed, so that the first of two columns with one name wins.
        const positions = new Map(columns.map((name, at) => [name, at] as const).reverse());
        table = { header, index: 0, positions, pattern: new RegExp(spellings.join('|'), 'g') };
      }
      for (const row of tableBody) byRowId.set(row.id, { ...table, row, index: ++table.index });
    }
  }
  return byRowId;
}

function fillerFor(example: Example, dialect: Dialect, expansion: Expansion): Fill {
  return (text) => {
    let closingTags: Set<string> | undefined;
    return text.replace(example.pattern, (placeholder, angled?: string, bracketed?: string) => {
      if (dialect === 'yadda' && angled !== undefined) {
        // To Yadda, `<title>[title]</title>` is markup around a placeholder.
        closingTags ??= new Set(text.match(/<\/[^<>]*>/g));
        if (closingTags.has(`</${angled}>`)) return placeholder;
      }
      const name = angled ?? bracketed;
      const value = name === undefined ? '' : valueOf(name, example);
      expansion.grow(example.row.location, value.length);
      return value;
    });
  };
}

function valueOf(name: string, { header, row, index, positions }: Example): string {
  const position = positions.get(name);
  if (position !== undefined) return row.cells[position]?.value ?? '';
  const field = META_FIELD.exec(name)?.[0];
  if (field === '.index') return String(index);
  if (field === '.start.line') return String(row.location.line);
  const heading = header.cells[positions.get(name.replace(META_FIELD, '')) ?? 0];
  return String(heading?.location.column);
}

function fillStep(step: PickleStep, fill: Fill): void {
  step.text = fill(step.text);
  const { docString, dataTable } = step.argument ?? {};
  if (docString) {
    docString.content = fill(docString.content);
    docString.mediaType &&= fill(docString.mediaType);
  }
  for (const row of dataTable?.rows ?? []) {
    for (const cell of row.cells) cell.value = fill(cell.value);
  }
}
