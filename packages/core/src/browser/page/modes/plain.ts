// The page without `realistic`: input comes from Ember's test helpers, hidden elements count, and
// nothing is tried twice. The helpers' events do not leave a shadow root, so there it is simulated.
import type { ClickOptions, KeyMotion } from '../../../shared/labels/target.ts';
import { shownTextsOf } from '../../dom/shown-text.ts';
import { compareAnyStyle } from '../../dom/styles.ts';
import { testHelpers as ember } from '../../dom/test-root.ts';
import { Visibility } from '../../dom/visibility.ts';
import { PLAIN_LABELS } from '../../lookup/search-page.ts';
import type { Surroundings } from '../actions/emulate.ts';
import { blindAiming } from '../aiming/aiming.ts';
import type { Device } from '../devices/device.ts';
import { SimulatedDevice } from '../devices/simulated.ts';
import { ensureNativelyEnabled } from '../gate.ts';
import { Page } from '../page.ts';
import * as helper from './helper-input.ts';

const isInDocument = (element: Element): boolean => element.getRootNode() === document;

export class PlainPage extends Page {
  readonly isRealistic = false;
  readonly labelRules = PLAIN_LABELS;
  readonly aiming = blindAiming;

  protected createDevice(): Device {
    return new SimulatedDevice();
  }

  async inspect<Result>(attempt: () => Result): Promise<Awaited<Result>> {
    return await attempt();
  }

  readonly retryStep = this.inspect.bind(this);
  protected readonly whenPossible = this.retryStep;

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
    yield* shownTextsOf(element, (one) => this.whyHidden(one)).filter(Boolean);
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

  override click(element: HTMLElement, options: ClickOptions = {}): Promise<void> {
    if (!isInDocument(element)) return super.click(element, options);
    return helper.click(this, element, options);
  }

  override moveMouse(way: 'into' | 'out of', element: HTMLElement): Promise<void> {
    const type = way === 'into' ? 'mouseenter' : 'mouseleave';
    return this.unlessHeld(ember().triggerEvent(element, type, {}, true));
  }

  override focus(element: HTMLElement): Promise<void> {
    return isInDocument(element) ? helper.focus(this, element) : super.focus(element);
  }

  override blur(element: HTMLElement): Promise<void> {
    return this.unlessHeld(ember().blur(element));
  }

  override press(
    chord: string,
    options: { element?: HTMLElement; only?: KeyMotion } = {},
  ): Promise<void> {
    const { element, only } = options;
    if (!element || !isInDocument(element)) return super.press(chord, options);
    return helper.press(this, chord, element, only);
  }

  override type(field: HTMLElement, text: string): Promise<void> {
    return isInDocument(field) ? helper.type(this, field, text) : super.type(field, text);
  }

  override fill(field: HTMLElement, text: string): Promise<void> {
    return isInDocument(field) ? helper.fill(this, field, text) : super.fill(field, text);
  }

  override select(list: HTMLSelectElement, text: string, isStrict = false): Promise<void> {
    return super.select(list, text, isStrict);
  }

  override async emulate(surroundings: Surroundings): Promise<void> {
    if (surroundings.screen)
      throw new Error(
        'The app has the whole screen only under the option realistic, or @realistic.',
      );
    await super.emulate(surroundings);
  }

  async act(work: () => unknown, element?: HTMLElement): Promise<void> {
    if (element) ensureNativelyEnabled(element);
    await this.perform(() => this.unlessHeld(Promise.resolve(work())));
  }

  /** While a call is held Ember never settles, so only the requests tell when the rest has ended. */
  protected waitAfterAction(actedAt: number): Promise<void> {
    return this.heldCalls.areExpected ? this.idle.wait(actedAt) : ember().settled();
  }

  override focusQuietly(control: HTMLElement): Promise<void> {
    return this.unlessHeld(ember().focus(control));
  }

  override async announceChange(control: HTMLElement): Promise<void> {
    if (!isInDocument(control)) return super.announceChange(control);
    await this.unlessHeld(ember().triggerEvent(control, 'input'));
    await ember().triggerEvent(control, 'change', {}, true);
  }
}
