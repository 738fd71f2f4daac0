// The `before` and `after` hooks, which run once for a feature and share their `this`.
import type { RegisteredHook } from '../../shared/annotations/hooks.ts';
import type { ScenarioContext } from '../../shared/model/scenario-context.ts';
import { callStep } from '../../shared/steps/call-step.ts';

export class OnceHooks {
  /** What the `before` hooks have put on `this`. Every scenario gets a copy, as in QUnit. */
  readonly shared: Record<string, unknown> = {};
  readonly #results = new Map<RegisteredHook, Promise<unknown>>();
  readonly #owed = new Set<RegisteredHook>();

  /** A hook that has failed fails every scenario that needs it. */
  async before(hook: RegisteredHook, context: ScenarioContext): Promise<void> {
    const { assert, skip } = context;
    const shared = Object.assign(this.shared, { skip }) as unknown as ScenarioContext;
    if (!this.#results.has(hook))
      this.#results.set(hook, callStep(hook.callback, shared, [assert]));
    await this.#results.get(hook);
    Object.assign(context, this.shared, { skip });
  }

  owe(hooks: RegisteredHook[]): void {
    for (const hook of hooks) if (hook.kind === 'after') this.#owed.add(hook);
  }

  /** The `after` hooks that have yet to run, last first. */
  takeOwed(): RegisteredHook[] {
    const owed = [...this.#owed].reverse();
    this.#owed.clear();
    this.#results.clear();
    return owed;
  }
}
