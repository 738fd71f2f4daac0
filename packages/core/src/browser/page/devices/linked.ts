// Real input, from the browser itself.
import type { KeyInput, PointerInput } from '../../../shared/model/link.ts';
import type { ScenarioContext } from '../../../shared/model/scenario-context.ts';
import type { Link } from '../../link/link.ts';
import { Device, offThePage, selectContent } from './device.ts';
import { namedKey } from './keys.ts';

export class LinkedDevice extends Device {
  readonly #link: Link;

  constructor(link: Link, scenario: ScenarioContext) {
    super();
    this.#link = link;
    // Otherwise `:hover` would apply to the next test's page. The browser takes the move before it
    // next works out what is hovered, so there is no need to wait for it.
    scenario.teardown(() => {
      if (this.position) this.point(['move', offThePage()]).catch(() => {});
    });
  }

  protected async sendPointer(inputs: PointerInput[]): Promise<void> {
    await this.#link.send(...inputs.map((input) => ({ ...input, target: undefined })));
  }

  protected async sendKeys(inputs: KeyInput[]): Promise<void> {
    await this.#link.send(...inputs);
  }

  async replaceText(field: HTMLElement, text: string): Promise<void> {
    selectContent(field);
    if (text !== '') return void (await this.#link.send({ type: 'text', text }));
    const key = { type: 'key', ...namedKey('Delete') } as const;
    await this.sendKeys((['down', 'up'] as const).map((action) => ({ ...key, held: [], action })));
  }
}
