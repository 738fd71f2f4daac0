// Explains the steps that need another kind of test than the scenario is.
import { getContext, getRootElement, getTestMetadata } from '@ember/test-helpers';
import { NO_PAGE } from '../../shared/steps/call-step.ts';
import { isScenarioRunning } from '../scenario/current-scenario.ts';
import { onVisit } from './visits.ts';

const contextOfScenario = (): object | undefined =>
  isScenarioRunning() ? getContext() : undefined;

// `visit()` would load the route, and then stumble over this property.
onVisit(() => {
  const element = Object.getOwnPropertyDescriptor(contextOfScenario() ?? {}, 'element');
  if (element?.writable === false)
    throw new Error(
      'A rendering test cannot visit a URL. Move the feature to tests/acceptance, or give it @setupApplicationTest.',
    );
});

/** Any label would find nothing there, so no check of an absence could fail. */
export function refuseUnitTest(): void {
  const context = contextOfScenario();
  if (!context || getRootElement().firstElementChild) return;
  const { isRendering, isApplication } = getTestMetadata(context);
  if (!isRendering && !isApplication) throw new Error(NO_PAGE);
}
