// Application, rendering and container tests, which ember-mocha no longer provides.
import {
  setupApplicationContext,
  setupContext,
  setupRenderingContext,
  teardownContext,
  type SetupContextOptions,
  type TestContext,
} from '@ember/test-helpers';
import type { SetUpName } from '../../../shared/annotations/built-in-annotations.ts';
import { resetTestContainer } from './test-container.ts';

type Hook = (this: object) => unknown;

export interface EachHooks {
  beforeEach(hook: Hook): void;
  afterEach(hook: Hook): void;
}

const setUpWith =
  (extend?: (context: TestContext) => Promise<unknown>) =>
  (hooks: EachHooks, options?: SetupContextOptions): void => {
    hooks.beforeEach(async function () {
      resetTestContainer();
      const context = await setupContext(this, options);
      await extend?.(context);
    });
    hooks.afterEach(async function () {
      if ('owner' in this) await teardownContext(this as TestContext);
    });
  };

export const mochaSetUps = {
  setupApplicationTest: setUpWith(setupApplicationContext),
  setupRenderingTest: setUpWith(setupRenderingContext),
  setupTest: setUpWith(),
} satisfies Record<SetUpName, unknown>;
