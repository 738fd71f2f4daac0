// Tells the trace's recorder what each stage of an attempt has done.
import type { StageReport } from '../../shared/events/attempt-report.ts';
import type { Recorder, Recording } from '../../shared/events/recorder.ts';
import { FRAMEWORK_UI, testRootIfAny } from '../dom/test-root.ts';
import { WHOLE_WINDOW } from '../page/modes/whole-window.ts';
import type { Page } from '../page/page.ts';

export class StageTracer {
  readonly #page: Page;
  readonly #recording: Recording;
  #callsSeen = 0;

  constructor(page: Page, recorder: Recorder) {
    this.#page = page;
    this.#recording = recorder.start({
      frameworkUi: FRAMEWORK_UI,
      wholeWindow: WHOLE_WINDOW,
      testRoot: () => testRootIfAny() as Element | undefined,
    });
    page.callLog.keepsContent = true;
    page.signal.addEventListener('abort', () => this.#recording.stop());
  }

  start(): void {
    this.#page.loop.waits = new Map();
    this.#recording.startStage();
  }

  end(stage: StageReport, elements: Element[] = [], isCheck = false): void {
    const { routes, callLog, loop } = this.#page;
    const calls = callLog.calls.slice(this.#callsSeen);
    this.#callsSeen += calls.length;
    stage.record = this.#recording.endStage({
      // Asking any earlier would create the router, which a later step may yet replace.
      url: routes.hasVisited ? routes.url : undefined,
      redirect: routes.redirect,
      calls,
      elements,
      waits: [...(loop.waits ?? [])],
      hasOnlyLooked: isCheck && stage.status === 'passed',
    });
  }
}
