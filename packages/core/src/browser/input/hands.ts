// The pointer and keys of the running scenario, and what they have left behind.
import type { Key, KeyInput, Modifier, PointerInput } from '../../shared/model/link.ts';
import { findLink } from '../link/link.ts';
import { perScenario } from '../scenario/current-scenario.ts';
import { isRealistic } from '../scenario/realism.ts';
import type { Aim, Device } from './device.ts';
import { isModifier } from './keys.ts';
import { linkedDevice } from './linked-device.ts';
import { simulatedDevice } from './simulated-device.ts';

export type Stroke = [action: KeyInput['action'], key: Key];
export type Gesture = [
  action: PointerInput['action'],
  aim: Aim,
  button?: PointerInput['button'],
  count?: number,
];

export const offThePage = (): Aim => ({ x: -1, y: -1, target: document.documentElement });

class Hands {
  readonly device: Device;
  /** Where the pointer is, once it has moved. */
  position: Aim | undefined;
  readonly #held = new Set<Modifier>();

  constructor(device: Device) {
    this.device = device;
  }

  async point(...gestures: Gesture[]): Promise<void> {
    this.position = gestures.at(-1)![1];
    await this.device.pointer(
      gestures.map(([action, aim, button = 'none', count = 0]) => ({
        type: 'pointer',
        action,
        ...aim,
        button,
        count,
        held: [...this.#held],
      })),
    );
  }

  async strike(...strokes: Stroke[]): Promise<void> {
    await this.device.keys(
      strokes.map(([action, key]) => {
        if (isModifier(key.key)) this.#held[action === 'down' ? 'add' : 'delete'](key.key);
        return { type: 'key', action, ...key, held: [...this.#held] };
      }),
    );
  }

  /**
   * Or `:hover` would apply to the next test's page. The browser takes a move with its next frame,
   * and before it works out what is hovered, so there is no need to wait for that.
   */
  park(): void {
    if (this.device.isReal && this.position) this.point(['move', offThePage()]).catch(() => {});
  }
}

/** Without `realistic`, the page is scaled down in a corner, where no real pointer belongs. */
export const hands = perScenario(async (scenario) => {
  const link = isRealistic() ? await findLink() : undefined;
  const own = new Hands(link ? linkedDevice(link) : simulatedDevice());
  scenario.teardown(() => own.park());
  return own;
});
