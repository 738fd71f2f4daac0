// Input that is simulated in the page, by user-event.
import { userEvent, type UserEvent } from '../../libraries.ts';
import type { KeyInput, PointerInput } from '../../../shared/model/link.ts';
import { focusedElement } from '../../dom/flat-tree.ts';
import { Device, selectContent, type Aim } from './device.ts';
import { checkHover } from './hover-rules.ts';
import { finishKey, forgetTyping, moveFocus } from './key-effects.ts';
import { keyEvent } from './keys.ts';
import { keepFromApp, listening } from '../../dom/listening.ts';

type KeyMap = { key: string; code: string }[];

function startUser(keyboardMap: KeyMap, owner: Document): UserEvent {
  const { navigator } = owner.defaultView!;
  const clipboard = Object.getOwnPropertyDescriptor(navigator, 'clipboard');
  // What the pointer can hit has been checked by then.
  const user = userEvent.setup({
    delay: null,
    document: owner,
    keyboardMap,
    pointerEventsCheck: 0,
  });
  // user-event has replaced the clipboard with a stub.
  if (clipboard) Object.defineProperty(navigator, 'clipboard', clipboard);
  else Reflect.deleteProperty(navigator, 'clipboard');
  return user;
}

/** Runs `send`, and gives its `keydown`. user-event leaves out the `keyCode`, which many addons read. */
async function completingEvents(
  { keyCode }: KeyInput,
  send: () => Promise<void>,
): Promise<KeyboardEvent | undefined> {
  let keydown: KeyboardEvent | undefined;
  const complete = (event: KeyboardEvent): void => {
    if (event.type === 'keydown') keydown ??= event;
    const code = { value: event.type === 'keypress' ? event.charCode : keyCode };
    if (event.keyCode === 0) Object.defineProperties(event, { keyCode: code, which: code });
  };
  // On Enter user-event submits a form that has no button, valid or not.
  const validate = (event: Event): void => {
    const form = event.target as HTMLFormElement;
    if (!event.isTrusted && !form.noValidate && !form.reportValidity()) keepFromApp(event);
  };
  await listening((listen) => {
    const target = focusedElement()?.ownerDocument.defaultView ?? window;
    listen('keydown keypress keyup', complete, { target });
    listen('submit', validate, { target });
    return send();
  });
  return keydown;
}

export class SimulatedDevice extends Device {
  readonly #keyMap: KeyMap = [];
  readonly #users = new Map([[document, startUser(this.#keyMap, document)]]);
  override readonly checkHover = checkHover;

  /** user-event keeps to one document, so each frame gets a user of its own. */
  #userOf(element: Element | null): UserEvent {
    const owner = element?.ownerDocument ?? document;
    if (!this.#users.has(owner)) this.#users.set(owner, startUser(this.#keyMap, owner));
    return this.#users.get(owner)!;
  }

  async #sendKey(input: KeyInput): Promise<void> {
    const { action, key, held } = input;
    // user-event's Tab knows nothing of shadow roots, modal dialogs or `inert`.
    if (key === 'Tab') {
      const isAllowed = (focusedElement() ?? document.body).dispatchEvent(
        keyEvent(`key${action}`, input, held),
      );
      if (isAllowed && action === 'down') moveFocus(held.includes('Shift') ? -1 : 1);
      return;
    }
    const code = input.code || 'Unidentified';
    this.#keyMap.splice(0, 1, { key, code });
    const keydown = await completingEvents(input, () =>
      this.#userOf(focusedElement()).keyboard(action === 'down' ? `[${code}>]` : `[/${code}]`),
    );
    if (keydown && !keydown.defaultPrevented) finishKey(input, keydown.target as Element);
  }

  protected async sendPointer(inputs: (PointerInput & Aim)[]): Promise<void> {
    const actions = inputs.map(({ action, button, target, x, y }) => {
      const name = button === 'right' ? 'MouseRight' : 'MouseLeft';
      const coords = { x, y, clientX: x, clientY: y, pageX: x + scrollX, pageY: y + scrollY };
      return {
        target,
        coords,
        ...(action !== 'move' && { keys: action === 'down' ? `[${name}>]` : `[/${name}]` }),
      };
    });
    const { button, target } = inputs.at(-1)!;
    let hasClicked = false;
    await listening((listen) => {
      listen('click', () => (hasClicked = true));
      // A browser sends nothing more to an element that its `mousedown` has removed.
      listen('pointerup mouseup click', (event) => target.isConnected || keepFromApp(event), {
        target,
      });
      return this.#userOf(target).pointer(actions);
    });
    // user-event takes a link in a disabled <fieldset> for disabled, and would do nothing.
    const isClick = inputs.length > 2 && button === 'left';
    if (isClick && !hasClicked && target.closest('fieldset:disabled'))
      (target as HTMLElement).click();
  }

  protected async sendKeys(inputs: KeyInput[]): Promise<void> {
    for (const input of inputs) await this.#sendKey(input);
  }

  replaceText(field: HTMLElement, text: string): void {
    const init = {
      bubbles: true,
      composed: true,
      data: text,
      inputType: text ? 'insertText' : 'deleteContentForward',
    };
    selectContent(field);
    if (field.dispatchEvent(new InputEvent('beforeinput', { ...init, cancelable: true }))) {
      field.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text);
      forgetTyping(field);
    }
  }
}
