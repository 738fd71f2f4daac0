// The page without `realistic`: input comes from Ember's test helpers, hidden elements count, and
// nothing is tried twice.
import { shownTextsOf } from '../../dom/shown-text.ts';
import { compareAnyStyle } from '../../dom/styles.ts';
import { testHelpers as ember } from '../../dom/test-root.ts';
import { Visibility } from '../../dom/visibility.ts';
import { PLAIN_LABELS } from '../../lookup/label-rules.ts';
import { emulate, type Surroundings } from '../actions/emulate.ts';
import { select } from '../actions/picking.ts';
import { blindAiming } from '../aiming/aiming.ts';
import type { Device } from '../devices/device.ts';
import { SimulatedDevice } from '../devices/simulated.ts';
import { ensureNativelyEnabled } from '../gate.ts';
import { Page } from '../page.ts';
import * as helper from './helper-input.ts';

export class PlainPage extends Page {
  readonly isRealistic = false;
  readonly labelRules = PLAIN_LABELS;
  readonly aiming = blindAiming;

  protected createDevice(): Device {
    return new SimulatedDevice();
  }

  async retry<Result>(attempt: () => Result): Promise<Awaited<Result>> {
    return await attempt();
  }

  readonly inspect = this.retry.bind(this);

  whyHidden(element: Element): string | undefined {
    return new Visibility().whyUndrawn(element);
  }

  whyUnreadable(): undefined {}

  isDisabled(element: Element): boolean {
    return element.matches(':disabled, [aria-disabled="true"]');
  }

  /** What is shown takes layout, so it is worked out only if the markup's text has not fitted. */
  protected *textsInside(element: Element): Iterable<string> {
    yield element.textContent.trim();
    yield* shownTextsOf((one) => this.whyHidden(one), element).filter(Boolean);
  }

  readonly normalize = String;
  readonly compareStyle = compareAnyStyle;

  override withText<Item>(items: Item[], text: string, textOf: (item: Item) => string): Item[] {
    const exact = super.withText(items, text, textOf);
    if (exact.length > 0 || text === '') return exact;
    return items.filter((item) => textOf(item).includes(text));
  }

  waitForIdle(): Promise<void> {
    return this.unlessHeld(ember().settled());
  }

  visit(url: string): Promise<void> {
    return this.unlessHeld(ember().visit(url));
  }

  override click = this.action(helper.click);
  override mouseEnter = this.action(helper.sending('mouseenter'));
  override mouseLeave = this.action(helper.sending('mouseleave'));
  override focus = this.action(helper.focus);
  override blur = (element: HTMLElement): Promise<void> => this.unlessHeld(ember().blur(element));
  override press = this.action(helper.press);
  override type = this.action(helper.type);
  override fill = this.action(helper.fill);
  override select = (list: HTMLSelectElement, text: string, isStrict = false): Promise<void> =>
    select(this, list, text, isStrict);

  override emulate = async (surroundings: Surroundings): Promise<void> => {
    if (surroundings.screen)
      throw new Error(
        'Setting the screen size needs the option realistic, or @realistic on the scenario. Without it, the app does not fill the window.',
      );
    await emulate(this, surroundings);
  };

  async act(work: () => unknown, element?: HTMLElement): Promise<void> {
    if (element) ensureNativelyEnabled(element);
    await this.perform(() => this.unlessHeld(Promise.resolve(work())));
  }

  /** While a call is held Ember never settles, so only the requests tell when the rest has ended. */
  protected waitAfterAction(actedAt: number): Promise<void> {
    return this.heldCalls.areExpected
      ? this.idle.wait({ actedAt, includesExpiry: true })
      : ember().settled();
  }

  override focusQuietly(control: HTMLElement): Promise<void> {
    return this.unlessHeld(ember().focus(control));
  }

  override async announceChange(control: HTMLElement): Promise<void> {
    if (!helper.canReach(control)) return super.announceChange(control);
    await this.unlessHeld(ember().triggerEvent(control, 'input'));
    await ember().triggerEvent(control, 'change', {}, true);
  }
}
