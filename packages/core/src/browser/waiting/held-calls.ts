// The calls that a mock server keeps from being answered. Ember cannot settle meanwhile.
import { isScenarioRunning, perScenario } from '../scenario/current-scenario.ts';

interface HeldCalls {
  /** Whether the scenario has asked for any. */
  areExpected: boolean;
  calls: Set<{ request: string }>;
}

const ofScenario = perScenario((): HeldCalls => ({ areExpected: false, calls: new Set() }));

export function heldCalls(): HeldCalls {
  return isScenarioRunning() ? ofScenario() : { areExpected: false, calls: new Set() };
}

const inFull = (request: string): string =>
  request.replace(/ (.*)/s, (_, url: string) => ` ${new URL(url, document.baseURI).href}`);

/** @param request `GET /api/posts?page=2` */
export function isHeld(request: string): boolean {
  return [...heldCalls().calls].some((call) => inFull(call.request) === inFull(request));
}
