// Follows a person's own input, and has a step written for each thing that they do.
import type { PromptMessage } from '../../shared/events/protocol.ts';
import { inQuotes } from '../../shared/text/quoted.ts';
import { isDisabled } from '../dom/controls.ts';
import { isWithin } from '../dom/flat-tree.ts';
import { keepFromApp, listenUntil } from '../dom/listening.ts';
import { isControl } from '../dom/roles.ts';
import { FRAMEWORK_UI } from '../dom/test-root.ts';
import type { Page } from '../page/page.ts';
import { setTimeout } from '../scenario/real-time.ts';
import { chordToRecord } from './keys-to-record.ts';
import { CHOICES, StepWriter } from './step-writer.ts';
import { clickedIn, controlAround, looksClickable, takesText, textIn } from './targets.ts';

/** In milliseconds. How long a click on a plain element is given to change the page. */
const TIME_TO_REACT = 150;
/** In pixels. */
const SHORTEST_DRAG = 12;
const PICKERS = 'select, input[type=file]';

/** Its label is taken at once, since the app may change the page before the button is released. */
interface Press {
  element: Element;
  label: string;
  event: PointerEvent;
  changes: MutationObserver;
  hasChanged: boolean;
}

export class Recorder {
  /** While a step runs, whose input is as real as a person's. */
  isSuspended = false;
  readonly #ending = new AbortController();
  readonly #writer: StepWriter;
  readonly #send: (message: PromptMessage) => void;
  /** A step that is not complete yet: more may be typed, or the page may still react. */
  #held: { write(): void; field?: Element; label?: string } | undefined;
  #press: Press | undefined;
  /** The last two steps, or fewer. */
  #latest: string[] = [];
  /** Enter in a field clicks the form's button, which needs no step of its own. */
  #isKeyRecorded = false;
  #isChecking = false;

  constructor(page: () => Page, send: (message: PromptMessage) => void) {
    this.#send = send;
    this.#writer = new StepWriter(page, (step) => {
      this.#latest = [...this.#latest.slice(-1), step.text];
      send({ type: 'recorded', step });
    });
    this.#on('pointerdown', this.#onPointerDown);
    this.#on('pointerup mousedown mouseup click dblclick', this.#keepCheckFromApp);
    this.#on('pointerup', this.#onPointerUp);
    this.#on('click', this.#onClick);
    this.#on('dblclick', this.#onDoubleClick);
    this.#on('keydown', this.#onKeyDown);
    this.#on('keyup', () => (this.#isKeyRecorded = false));
    this.#on('input', this.#onInput);
    this.#on('focusout', (_event, target) => target === this.#held?.field && this.flush());
    listenUntil(this.#ending.signal)('blur', ({ target }) => {
      if (target === window && !this.isSuspended) setTimeout(() => this.#noteFrame());
    });
    this.#on('drop', () => this.#leaveOut('Dragging', 'When I drag <element> to <element>'));
  }

  flush(): void {
    const held = this.#held;
    this.#held = undefined;
    held?.write();
  }

  stop(): void {
    this.flush();
    this.#press?.changes.disconnect();
    this.#ending.abort();
  }

  #on<Kind extends Event>(types: string, handle: (event: Kind, target: Element) => unknown): void {
    listenUntil(this.#ending.signal)<Kind>(types, (event) => {
      const [target] = event.composedPath();
      if (!event.isTrusted || this.isSuspended) return;
      if (target instanceof Element && !target.closest(FRAMEWORK_UI))
        handle.call(this, event, target);
    });
  }

  #leaveOut(what: string, step: string): void {
    this.flush();
    this.#send({
      type: 'unrecorded',
      text: `${what} is not recorded. The step for it is: ${step}`,
    });
  }

  /** A frame's events do not reach this window. */
  #noteFrame(): void {
    if (document.activeElement?.localName === 'iframe')
      this.#leaveOut('What you do in a frame', 'When I click <element>');
  }

  #keepCheckFromApp(event: Event): void {
    if (this.#isChecking) keepFromApp(event);
  }

  #onPointerDown(event: PointerEvent, target: Element): void {
    const element = clickedIn(target);
    // A click in the field that is being filled only moves the caret.
    const isInHeldField = element === this.#held?.field;
    this.#press?.changes.disconnect();
    this.#press = undefined;
    this.#isKeyRecorded = false;
    this.#isChecking = event.altKey;
    if (event.altKey || !isInHeldField) this.flush();
    if (event.altKey) {
      keepFromApp(event);
      this.#writer.check(controlAround(target) ?? target);
    } else if (
      !isInHeldField &&
      !element.matches(`${CHOICES}, ${PICKERS}`) &&
      !isDisabled(element)
    ) {
      const changes = new MutationObserver(() => (press.hasChanged = true));
      const label = this.#writer.labelFor(element);
      const press = (this.#press = {
        element,
        label,
        event,
        changes,
        hasChanged: false as boolean,
      });
      changes.observe(document, { subtree: true, childList: true, characterData: true });
    }
  }

  /** Not at the click, which never comes if the app has removed the element by then. */
  #onPointerUp({ clientX, clientY }: PointerEvent, target: Element): void {
    const press = this.#press;
    if (!press) return;
    const { element, label, event } = press;
    const distance = Math.hypot(clientX - event.clientX, clientY - event.clientY);
    if (distance >= SHORTEST_DRAG && !isWithin(target, element) && !takesText(element))
      return this.#leaveOut('Dragging', `When I drag ${label} to <element>`);
    const write = (): void =>
      this.#writer.action(`${event.button === 2 ? 'right ' : ''}click ${label}`);
    if (!takesText(element) && (isControl(element) || looksClickable(element))) return write();

    // People also click to give a field or the window the focus.
    const held = (this.#held = {
      write: (): void => {
        if (press.hasChanged) write();
        else if (!takesText(element))
          this.#leaveOut('A click that changes nothing', `When I click ${label}`);
      },
    });
    setTimeout(() => this.#held === held && this.flush(), TIME_TO_REACT);
  }

  #onClick({ detail }: MouseEvent, target: Element): void {
    const control = controlAround(target);
    const isByKey = detail === 0 && !this.#press && !this.#isKeyRecorded;
    if (!target.matches(CHOICES) && (!isByKey || control !== target || target.matches(PICKERS)))
      return;
    this.flush();
    if (target.matches(CHOICES)) this.#writer.choose(target as HTMLInputElement);
    else this.#writer.action(`click ${this.#writer.labelFor(target)}`);
  }

  #onDoubleClick(): void {
    const press = this.#press;
    if (!press || takesText(press.element)) return;
    const clicks = this.#latest.filter((text) => text === `I click ${press.label}`).length;
    const held = this.#held;
    if (held) {
      held.write = () => press.hasChanged && this.#writer.action(`double click ${press.label}`);
    } else if (clicks === 2) {
      this.#writer.action(`double click ${press.label}`, { replaces: 2 });
    }
  }

  #onKeyDown(event: KeyboardEvent, target: Element): void {
    if (this.#held && !this.#held.field) this.flush();
    this.#press?.changes.disconnect();
    this.#press = undefined;
    this.#isChecking = false;
    const chord = chordToRecord(event, target);
    if (!chord) return;
    this.flush();
    this.#isKeyRecorded = true;
    const place = isControl(target) ? ` in ${this.#writer.labelFor(target)}` : '';
    this.#writer.action(`press the ${inQuotes(chord)} key${place}`);
  }

  #onInput(_event: Event, target: Element): void {
    if (target.matches(CHOICES)) return;
    if (this.#held?.field !== target) this.flush();
    if (target.matches('[type=file]'))
      return this.#leaveOut(
        'Picking a file',
        `When I attach a file "<name>" with content "<text>" to ${this.#writer.labelFor(target)}`,
      );
    const label = this.#held?.label ?? this.#writer.labelFor(target);
    // Now, since the app may empty the field before the step is written.
    const options = target instanceof HTMLSelectElement && [...target.selectedOptions];
    const text = options ? '' : textIn(target);
    const write = (): void => {
      if (options) for (const option of options) this.#writer.select(label, option);
      else this.#writer.fill(target, label, text);
    };
    this.#held = { write, field: target, label };
  }
}
