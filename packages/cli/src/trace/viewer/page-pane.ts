// The page before or after the chosen step, scaled to fit.
import type { Stage } from '../entry-data.ts';
import type { AttemptTrace, PageView } from '../trace-data.ts';
import { element } from './dom.ts';
import { bringIntoView, drawMarks, hasBox, holdersOf } from './marks.ts';
import { PageFiles } from './page-files.ts';
import { RebuiltPage } from './rebuild-page.ts';

export class PagePane {
  readonly element = element('div', { class: 'page' });
  readonly notes = element('div', { class: 'notes', role: 'status' });
  readonly sizeButton = element('button', { 'aria-pressed': 'false' }, 'Actual size');
  #shown: { window: HTMLElement; width: number; height: number } | undefined;

  constructor() {
    new ResizeObserver(() => this.#fit()).observe(this.element);
    this.sizeButton.addEventListener('click', () => {
      this.sizeButton.ariaPressed = String(this.element.classList.toggle('actual-size'));
      this.#fit();
      this.element.querySelector('.mark')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    });
  }

  say(text: string): void {
    this.#replace(element('p', { class: 'absence' }, text));
  }

  /** The page that a failed step has attached, in a run without a recording. */
  showAttached(html: string): void {
    const title = 'The attached page';
    this.#replace(element('iframe', { class: 'attached', sandbox: '', srcdoc: html, title }));
  }

  async show(trace: AttemptTrace, view: PageView, { seenText }: Stage): Promise<void> {
    if (typeof view.page !== 'number') return this.say(view.page.missing);
    const recorded = trace.pages[view.page]!;
    const window = element('div', { class: 'window', 'aria-busy': 'true' });
    this.#replace(window);
    this.#shown = { window, width: recorded.width, height: recorded.height };
    this.#fit();
    const files = new PageFiles(trace.files);
    const page = new RebuiltPage(recorded, files, window);
    await page.whenReady();
    if (!window.isConnected) return;

    const labelled = page.elementsWith(view.marked);
    const holders = (labelled.length > 0 ? labelled : page.documents).flatMap((scope) =>
      seenText ? holdersOf(seenText, scope) : [],
    );
    const marked = holders.length > 0 ? holders : labelled;
    const shown = marked.filter(hasBox);
    if (shown[0]) bringIntoView(shown[0], page.frame);
    drawMarks(shown, page.frame);
    window.removeAttribute('aria-busy');
    const hidden = marked.length > 0 && shown.length === 0;
    this.notes.replaceChildren(
      ...[
        ...(hidden ? ["The step's element is on this page, but it is hidden."] : []),
        ...files.missing,
      ].map((text) => element('p', {}, text)),
    );
  }

  #replace(content: Element): void {
    this.#shown = undefined;
    this.notes.replaceChildren();
    this.element.replaceChildren(content);
  }

  #fit(): void {
    if (!this.#shown) return;
    const { window, width, height } = this.#shown;
    const { clientWidth, clientHeight } = this.element;
    const fitting = Math.min(1, (clientWidth - 16) / width, (clientHeight - 16) / height);
    const scale = this.element.matches('.actual-size') ? 1 : fitting;
    const left = Math.max(Math.round((clientWidth - width * scale) / 2), 8);
    const size = `width: ${width}px; height: ${height}px`;
    window.style.cssText = `${size}; left: ${left}px; --scale: ${scale}`;
  }
}
