// From Cucumber Messages to the plain data that the browser gets.
import { posix } from 'node:path';
import type * as messages from '@cucumber/messages';
import type {
  Annotation,
  DescriptionLine,
  Feature,
  Scenario,
  Step,
} from '../../shared/model/feature.ts';
import { unquote } from '../../shared/text/quoted.ts';
import { impliedKinds } from '../../shared/match/step-text.ts';
import { tokenize } from '../../shared/wording/tokens.ts';
import { descriptionLines, type Described } from './description-lines.ts';
import { intendedKeyword, withNearKeyword } from './language/intended-keyword.ts';
import { vocabularyOf, type Vocabulary } from './language/vocabulary.ts';
import type { Reading } from './read-feature.ts';
import { scenariosOf, type PlacedScenario } from './scenarios-of.ts';
import { slipsOf } from './slips/find-slips.ts';
import { tidyLine } from './tidy-line.ts';
import { uniqueTitles, type Titled } from './unique-titles.ts';
import { stepLikeLinesIn } from './yadda/read-dash-block.ts';

type Describe = (node: Described | undefined) => DescriptionLine[];

/** A reading with errors gives a feature without scenarios. */
export function toFeature({ uri, text, language, document, pickles }: Reading): Feature {
  const vocabulary = vocabularyOf(language);
  const describe = describer(text.split('\n'), vocabulary);
  const picklesByNode = new Map(pickles.map((pickle) => [pickle.astNodeIds.at(-1), pickle]));
  const withPickles: (Scenario & Titled)[] = [];
  const withoutRows: Scenario[] = [];

  for (const placed of document ? scenariosOf(document) : []) {
    const { scenario } = placed;
    const written = [...placed.backgrounds, scenario].flatMap((owner) => owner.steps);
    const fromPickle = (id: string): Pick<Scenario, 'title' | 'steps' | 'slips'> => {
      const { name, steps } = picklesByNode.get(id)!;
      return {
        title: name,
        steps: steps.map((step, at) => toStep(step, written[at]!, vocabulary)),
        ...slipsOf(document!, id),
      };
    };

    if (scenario.examples.length === 0) {
      withPickles.push({ ...outlineOf(placed, [], describe), ...fromPickle(scenario.id) });
    } else if (scenario.examples.every(({ tableBody }) => tableBody.length === 0)) {
      const outline = outlineOf(placed, scenario.examples, describe);
      withoutRows.push({ ...outline, ...slipsOf(document!, scenario.id), hasNoRows: true });
    }
    for (const examples of scenario.examples) {
      for (const { id, location, cells } of examples.tableBody) {
        const values = cells.map((cell) => cell.value);
        const outline = outlineOf(placed, [examples], describe);
        withPickles.push({ ...outline, ...fromPickle(id), line: location.line, values });
      }
    }
  }

  const scenarios = [...withPickles, ...withoutRows];
  const titles = uniqueTitles(scenarios);
  const feature = document?.feature;
  return {
    path: uri,
    title: feature?.name || posix.basename(uri),
    line: feature?.location.line ?? 1,
    annotations: annotationsOf(feature),
    description: describe(feature),
    keywords: vocabulary.keywords,
    scenarios: scenarios.map(({ line, annotations, description, steps, slips, hasNoRows }, at) => ({
      title: titles[at]!,
      line,
      annotations,
      description,
      steps: markClosingCheck(steps),
      ...(slips && { slips }),
      ...(hasNoRows && { hasNoRows }),
    })),
  };
}

export function markClosingCheck(steps: Step[]): Step[] {
  const last = steps.at(-1);
  const isCheck = last?.kind === 'Any' && impliedKinds(steps).at(-1) === 'Then';
  return isCheck ? [...steps.slice(0, -1), { ...last, isClosingCheck: true }] : steps;
}

/** All of a scenario but its steps. */
function outlineOf(
  { scenario, rule, backgrounds }: PlacedScenario,
  examples: readonly messages.Examples[],
  describe: Describe,
): Scenario {
  return {
    title: scenario.name,
    line: scenario.location.line,
    annotations: [rule, scenario, ...examples].flatMap(annotationsOf),
    description: [
      ...[rule, ...backgrounds, scenario, ...examples].flatMap(describe),
      ...[...backgrounds, scenario]
        .flatMap(({ steps }) => steps)
        .flatMap(({ docString }) => stepLikeLinesIn(docString)),
    ],
    steps: [],
  };
}

function describer(lines: string[], vocabulary: Vocabulary): Describe {
  const known = new Map<Described, DescriptionLine[]>();
  const annotate = (line: DescriptionLine, node: Described): DescriptionLine => {
    const text = tidyLine(line.text);
    const keyword = intendedKeyword(text, vocabulary);
    if (keyword) return { ...line, text, intendedKeyword: keyword };
    // The story of a feature or a rule has no steps beside it.
    const asStep = 'children' in node ? undefined : withNearKeyword(text, vocabulary);
    return { ...line, text, ...(asStep && { asStep }) };
  };
  return (node) => {
    if (!node?.description) return [];
    if (!known.has(node))
      known.set(
        node,
        descriptionLines(node, lines).map((line) => annotate(line, node)),
      );
    return known.get(node)!;
  };
}

/** `I render`, in any wording. */
const RENDERING = /^(?:\S+\s+){0,3}render(?:s|ed)?(?:\s+the following(?: template)?)?\s*/i;

function templateOf({ text, docString, templateLine }: Step): string | undefined {
  if (templateLine) return docString;
  const [quoted, more] =
    (RENDERING.test(text) && tokenize(text.replace(RENDERING, ''))?.tokens) || [];
  const isTemplate = quoted?.type === 'quoted' && !more;
  return isTemplate ? unquote(quoted.text) : undefined;
}

/** The distinct templates that its steps render. */
export function templatesIn({ scenarios }: Feature): string[] {
  const steps = scenarios.flatMap((scenario) => scenario.steps);
  return [...new Set(steps.flatMap((step) => templateOf(step) ?? []))];
}

function annotationsOf(node: Pick<messages.Rule, 'tags' | 'location'> | undefined): Annotation[] {
  return (node?.tags ?? []).map(({ name: tag, location: { line } }) => {
    const place = { line, ownerLine: node!.location.line };
    const equals = tag.indexOf('=');
    if (equals < 0) return { name: tag.slice(1), ...place };
    return { name: tag.slice(1, equals), value: tag.slice(equals + 1), ...place };
  });
}

function toStep(
  { text, argument }: messages.PickleStep,
  { keyword, location, docString: block }: messages.Step,
  vocabulary: Vocabulary,
): Step {
  // A line without a keyword may have got one from a placeholder.
  const head = keyword
    ? { keyword, kind: vocabulary.kindOf(keyword), text }
    : (vocabulary.step(text) ?? { keyword, kind: 'None' as const, text });
  const step: Step = { ...head, line: location.line };
  const { docString, dataTable } = argument ?? {};
  if (docString) step.docString = docString.content;
  if (block && /^[:.]?$/.test(step.text.replace(RENDERING, '')))
    step.templateLine = block.location.line + 1;
  if (dataTable) step.table = dataTable.rows.map((row) => row.cells.map((cell) => cell.value));
  return step;
}
