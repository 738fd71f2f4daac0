// A placeholder without a column stays in its step as text, where a negated check passes on it.
import type { Examples, Step } from '@cucumber/messages';
import type { Slip } from '../../../shared/model/feature.ts';
import { escapeRegExp } from '../../../shared/text/escape-regexp.ts';
import { isOneTypoApart } from '../../../shared/text/nearest.ts';
import { META_FIELD, textsOfStep } from '../placeholders.ts';
import type { PlacedScenario } from '../scenarios-of.ts';
import type { Dialect, Source } from '../source.ts';

interface Placeholder {
  written: string;
  name: string;
  isAngled: boolean;
  step: Step;
  isInBackground: boolean;
}

// Those that may stand without their closing tag, and are unlikely headings.
const TAGS = new Set(
  `a b i p q s u br hr em h1 h2 h3 h4 h5 h6 li ol ul td th tr dd dl dt div span img svg pre sub sup
   kbd wbr strong script iframe html head meta`.split(/\s+/),
);
const NAME = String.raw`( ?[\p{L}_][\p{L}\p{N}_ .-]{0,60})`;

function placeholdersIn(
  { scenario, backgrounds }: PlacedScenario,
  { options }: Source,
): Placeholder[] {
  const [left, right] = [options.leftPlaceholderChar, options.rightPlaceholderChar].map(
    escapeRegExp,
  );
  const pattern = new RegExp(`<${NAME}>|${left}${NAME}${right}`, 'gu');
  return [...backgrounds, scenario].flatMap((owner) =>
    owner.steps.flatMap((step) => {
      const text = textsOfStep(step).join('\n');
      const closed = new Set(text.match(/<\/[^<>]*>/g));
      return [...text.matchAll(pattern)].flatMap(([written, angled, bracketed = '']) =>
        closed.has(`</${angled?.split(' ')[0]}>`)
          ? []
          : {
              written,
              name: angled ?? bracketed.trim().replace(META_FIELD, ''),
              isAngled: angled !== undefined,
              step,
              isInBackground: owner !== scenario,
            },
      );
    }),
  );
}

const headingsOf = (examples?: Examples): string[] =>
  examples?.tableHeader?.cells.map(({ value }) => value).filter(Boolean) ?? [];

const plain = (name: string): string => name.toLowerCase().replace(/[ _-]/g, '');

/** Returns the slips for one table of an outline, or for its having none. */
export function placeholderChecker(
  placed: PlacedScenario,
  dialect: Dialect,
  source: Source,
): (examples?: Examples) => Slip[] {
  const placeholders = placeholdersIn(placed, source);
  const everyHeading = new Set(placed.scenario.examples.flatMap(headingsOf));
  const canBeFilled = (one: Placeholder): boolean =>
    dialect === 'yadda' || (one.isAngled && !one.isInBackground);

  function check(headings: string[]): Slip[] {
    const filled = new Set(
      placeholders.filter((one) => canBeFilled(one) && headings.includes(one.name)),
    );
    const [used, spellings] = [new Set<string>(), new Set<boolean>()];
    for (const { name, isAngled } of filled) void [used.add(name), spellings.add(isAngled)];

    const problemWith = ({ name, isAngled, isInBackground }: Placeholder): string | undefined => {
      if (headings.includes(name)) {
        if (isAngled)
          return 'Gherkin fills no placeholder in a background. Move the step into the outline.';
        return used.has(name)
          ? undefined
          : `This file is read as Gherkin, where it is written <${name}>.`;
      }
      if (isAngled && TAGS.has(name) && !everyHeading.has(name)) return undefined;
      if (headings.length === 0)
        return isAngled && !isInBackground ? 'The outline has no table of examples.' : undefined;
      if (everyHeading.has(name) && (isAngled || dialect === 'yadda'))
        return 'One of the tables has no such column.';
      // Short names are all a slip apart, and brackets are common in JSON and in selectors.
      const isLikely = name.length > 3 && spellings.has(isAngled);
      const meant = headings.find(
        (heading) =>
          (isLikely || !used.has(heading)) &&
          (plain(heading) === plain(name) || isOneTypoApart(name, heading)),
      );
      return meant && `Did you mean the column "${meant}"?`;
    };

    return placeholders.flatMap((one) => {
      const problem = filled.has(one) ? undefined : problemWith(one);
      const { keyword, text, location } = one.step;
      return problem
        ? {
            line: location.line,
            text: keyword + text,
            message: `${one.written} gets no value. ${problem}`,
          }
        : [];
    });
  }

  // Annotated rows part one table into many.
  const known = new Map<number | undefined, Slip[]>();
  return (examples) => {
    const line = examples?.tableHeader?.location.line;
    if (!known.has(line)) known.set(line, check(headingsOf(examples)));
    return known.get(line)!;
  };
}
