// How the running scenario sees and touches the page.
import { DEFAULT_OPTIONS } from '../../shared/model/options.ts';

interface Realism {
  realistic: boolean;
  waitTimeout: number;
}

let ofApp: Realism = DEFAULT_OPTIONS;
let ofScenario: Realism | undefined;

/** For the labels of tests that are not features. */
export function useRealisticLabels(): void {
  ofApp = { ...ofApp, realistic: true };
}

export function setRealism(realism: Realism | undefined): void {
  ofScenario = realism;
}

/** A new object for each attempt at a scenario. */
export function currentRealism(): Realism {
  return ofScenario ?? ofApp;
}

/** How long the app is given for what it has under way. A short `waitTimeout` does not hurry it. */
export function timeToFinish(): number {
  return Math.max(currentRealism().waitTimeout, DEFAULT_OPTIONS.waitTimeout);
}

/** Whether the option `realistic`, or the annotation, holds for the running scenario. */
export function isRealistic(): boolean {
  return currentRealism().realistic;
}
