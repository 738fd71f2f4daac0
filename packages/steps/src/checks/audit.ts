import type { ScenarioContext } from '@ember-yadda/core';
import {
  counted,
  describeElement,
  findOutsideRoot,
  listOf,
  quote,
} from '@ember-yadda/core/step-kit';
import { getContext, getRootElement, getTestMetadata } from '@ember/test-helpers';
import axe, { type NodeResult, type Result } from 'axe-core';
import { AssertionError } from 'chai';

const MOST_ELEMENTS = 5;
/** These judge a part by the page around it. */
const OF_WHOLE_PAGES = ['region'];

function refuseUnknown(rules: string[]): void {
  const known = axe.getRules().map(({ ruleId }) => ruleId);
  const unknown = rules.find((rule) => !known.includes(rule));
  if (unknown === undefined) return;
  const alike = known.filter((rule) => unknown.split('-').some((word) => rule.includes(word)));
  throw new Error(
    `axe-core has no rule ${quote(unknown)}. Those with a word of it: ${listOf(alike)}.`,
  );
}

function describeNode({ element, target, any, all, none }: NodeResult): string {
  const [reason] = [...all, ...none, ...any];
  const label = element ? describeElement(element) : target.join(' ');
  return `  ${label}${reason ? `: ${reason.message}` : ''}`;
}

function describeRule({ id, help, helpUrl, nodes }: Result): string {
  const more = nodes.length - MOST_ELEMENTS;
  return [
    `${id}: ${help}`,
    ...nodes.slice(0, MOST_ELEMENTS).map(describeNode),
    ...(more > 0 ? [`  and ${more} more`] : []),
    `  ${helpUrl.split('?')[0]}`,
  ].join('\n');
}

/**
 * To preload style sheets, axe-core fetches them or copies them into style elements, which a content
 * security policy may forbid. Only one rule reads them, and it is off by default.
 */
function assetsToPreload(): string[] {
  const readsSheets = axe
    .getRules()
    .some(({ ruleId, enabled }) => ruleId === 'css-orientation-lock' && enabled);
  return readsSheets ? ['cssom', 'media'] : ['media'];
}

async function audit(
  scenario: ScenarioContext,
  include: Element[],
  subject: string,
  setAside: string[],
): Promise<void> {
  refuseUnknown(setAside);
  const rules = Object.fromEntries(setAside.map((rule) => [rule, { enabled: false }]));
  const { violations, incomplete } = await axe.run(
    { include },
    { rules, elementRef: true, preload: { assets: assetsToPreload() } },
  );
  if (violations.length > 0) {
    const headline = `Expected ${subject} to be accessible, but it breaks ${counted(violations.length, 'rule')}.`;
    throw new AssertionError([headline, ...violations.map(describeRule)].join('\n\n'));
  }
  if (incomplete.length > 0)
    scenario.log(`axe-core could not decide: ${listOf(incomplete.map(({ id }) => id))}`);
}

export function auditElement(
  scenario: ScenarioContext,
  element: Element,
  label: string,
  setAside: string[],
): Promise<void> {
  return audit(scenario, [element], label, [...setAside, ...OF_WHOLE_PAGES]);
}

export function auditPage(scenario: ScenarioContext, setAside: string[]): Promise<void> {
  const root = getRootElement() as Element;
  if (!root.firstElementChild)
    throw new Error('Nothing to check: the page is empty. Visit or render something first.');
  const isPart = getTestMetadata(getContext()!).isRendering;
  return audit(scenario, [root, ...findOutsideRoot()], 'the page', [
    ...setAside,
    ...(isPart ? OF_WHOLE_PAGES : []),
  ]);
}
