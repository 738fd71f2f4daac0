// Hands Ember's test helpers to the page, and explains steps that need another kind of test.
import { _backburner } from '@ember/runloop';
import * as helpers from '@ember/test-helpers';
import { provideLabelSearch } from '../../shared/labels/label-match.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { NO_PAGE } from '../../shared/steps/call-step.ts';
import { provideTestHelpers, type RunLoop } from '../dom/test-root.ts';
import type { RouterService } from '../page/activity/route-log.ts';
import { currentPage } from '../page/current-page.ts';
import { elementArgument } from '../page/target.ts';
import { currentScenario, isScenarioRunning } from '../scenario/current-scenario.ts';

/** Calls back as each `visit()` of a scenario starts, whichever step has called it. */
export function onVisit(listener: (scenario: ScenarioContext) => void): void {
  // Private before version 3.
  const name = ['registerHook', '_registerHook'].find((one) => one in helpers)!;
  const register = Reflect.get(helpers, name) as typeof helpers.registerHook | undefined;
  register?.('visit', 'start', () => {
    if (isScenarioRunning()) listener(currentScenario());
  });
}

provideTestHelpers(helpers, _backburner as RunLoop);

provideLabelSearch((label) => {
  const context = isScenarioRunning() && helpers.getContext();
  // In a unit test any label would find nothing, so no check of an absence could fail.
  if (context && !helpers.getRootElement().firstElementChild) {
    const { isRendering, isApplication } = helpers.getTestMetadata(context);
    if (!isRendering && !isApplication) throw new Error(NO_PAGE);
  }
  return elementArgument(currentPage(), label);
});

// `visit()` would load the route, and then stumble over this property.
onVisit(() => {
  if (Object.getOwnPropertyDescriptor(helpers.getContext() ?? {}, 'element')?.writable === false)
    throw new Error(
      'A rendering test cannot visit a URL. Move the feature to tests/acceptance, or give it @setupApplicationTest.',
    );
});

onVisit(() => {
  const { owner } = helpers.getContext() as { owner: { lookup(name: string): RouterService } };
  currentPage().routes.follow(owner.lookup('service:router'));
});
