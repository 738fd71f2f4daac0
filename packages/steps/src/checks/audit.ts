import type { ScenarioContext } from '@ember-yadda/core';
import {
  counted,
  currentPage,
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
    `axe-core has no rule ${quote(unknown)}. Rules with similar names: ${listOf(alike)}.`,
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

// Taken as the tests load, since a step may install fake timers.
const REAL_TIMERS = { setTimeout, clearTimeout };

/** Under fake timers an audit would never end, and axe-core would refuse every later one. */
async function withRealTimers<Result>(work: () => Promise<Result>): Promise<Result> {
  const isFaked = 'clock' in setTimeout;
  const undos = Object.entries(isFaked ? REAL_TIMERS : {}).map(([name, value]) =>
    currentPage().patches.replace(globalThis, name, { value }),
  );
  return work().finally(() => undos.forEach((undo) => undo()));
}

/** axe-core passes over these, and would report no violation. */
function whySkipped(element: Element): string | undefined {
  const modal = [...document.querySelectorAll(':modal')].at(-1);
  if (modal && element.contains(modal)) return undefined;
  if (modal && !modal.contains(element)) return 'it is behind a modal dialog';
  const barrier = element.closest('[inert], [aria-hidden=true], :modal');
  if (barrier?.hasAttribute('inert')) return 'it is inert';
  return barrier?.ariaHidden === 'true' ? 'it or an ancestor has aria-hidden' : undefined;
}

async function audit(
  scenario: ScenarioContext,
  include: Element[],
  subject: string,
  setAside: string[],
): Promise<void> {
  refuseUnknown(setAside);
  const parts = subject === 'the page' ? [...include[0]!.children, ...include.slice(1)] : include;
  const reasons = parts.filter((one) => one.checkVisibility()).map(whySkipped);
  if (reasons[0] && reasons.every(Boolean))
    throw new Error(`Nothing to check: axe-core skips ${subject}, since ${reasons[0]}.`);
  const rules = Object.fromEntries(setAside.map((rule) => [rule, { enabled: false }]));
  const { violations, incomplete } = await withRealTimers(() =>
    axe.run({ include }, { rules, elementRef: true, preload: { assets: assetsToPreload() } }),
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
