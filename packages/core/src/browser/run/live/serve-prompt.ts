// Carries out the orders of the command's prompt, until the scenario is told to go on.
import type { StepReport } from '../../../shared/events/attempt-report.ts';
import type { Failure } from '../../../shared/events/failure.ts';
import type {
  PageConnection,
  PromptAnswer,
  PromptMessage,
  PromptOrder,
  Stop,
} from '../../../shared/events/protocol.ts';
import { messageOf } from '../../../shared/text/describe-value.ts';
import { listening } from '../../dom/listening.ts';
import { testHelpers } from '../../dom/test-root.ts';
import { toSentFailure } from '../../events/send-attempt.ts';
import { labelledOutline } from '../../lookup/labelled-outline.ts';
import { Patches } from '../../page/patches.ts';
import { Recorder } from '../../record/recorder.ts';
import { setTimeout } from '../../scenario/real-time.ts';
import { warn } from '../../scenario/warn.ts';
import type { LiveAttempt } from './live-attempt.ts';

const DONE: PromptAnswer = { status: 'passed', failures: [], remarks: [] };

function answerFrom({ status, failures, attachments }: StepReport): PromptAnswer {
  const remarks = attachments.flatMap(({ data, mediaType }) =>
    mediaType === 'text/x.cucumber.log+plain' ? [String(data)] : [],
  );
  return { status, failures: failures.map(toSentFailure), remarks };
}

class PromptServer {
  /** Whether the app has had steps other than the scenario's. */
  hasActed = false;
  readonly #live: LiveAttempt;
  readonly #send: (message: PromptMessage) => void;
  #recorder: Recorder | undefined;

  constructor(live: LiveAttempt, send: (message: PromptMessage) => void) {
    [this.#live, this.#send] = [live, send];
  }

  async answer(order: PromptOrder): Promise<void> {
    const recorder = this.#recorder;
    recorder?.flush();
    if (recorder) recorder.isSuspended = true;
    const answer = await this.#carryOut(order).catch((error: unknown): PromptAnswer => {
      return { ...DONE, status: 'failed', failures: [{ message: messageOf(error), trace: '' }] };
    });
    if (recorder) recorder.isSuspended = false;
    this.#send({ type: 'answer', answer: { ...answer, url: this.#live.page.routes.url } });
  }

  stopRecording(): void {
    this.#recorder?.stop();
    this.#recorder = undefined;
  }

  async #carryOut(order: PromptOrder): Promise<PromptAnswer> {
    const live = this.#live;
    this.hasActed ||= order.type !== 'page';
    if (order.type === 'replay' || order.type === 'verify')
      return answerFrom(await live[order.type](order.steps));
    if (order.type === 'step') {
      const answer = answerFrom(await live.tryLast(order.steps));
      return answer.status === 'passed'
        ? { ...answer, step: live.lastAsKept(order.steps) }
        : answer;
    }
    if (order.type !== 'record')
      return { ...DONE, ...labelledOutline(testHelpers().getRootElement(), live.page.labelRules) };
    if (!order.isOn) this.stopRecording();
    else
      this.#recorder ??= new Recorder(
        () => live.page,
        (message) => this.#send(this.#ifDefined(message)),
      );
    return DONE;
  }

  /** The app may not have the ready-made steps, or may have others in their way. */
  #ifDefined(message: PromptMessage): PromptMessage {
    if (message.type !== 'recorded') return message;
    const { kind, text, masked, docString } = message.step;
    const step = { keyword: `${kind} `, kind, text, docString, line: 0 };
    const { problem } = this.#live.resolveLast([step]);
    if (!problem) return message;
    const why =
      problem === 'undefined'
        ? 'the app has no such step'
        : 'it does not match exactly one working definition';
    return { type: 'unrecorded', text: `Not recorded, since ${why}: ${kind} ${masked ?? text}` };
  }
}

/** Gives the errors that the app has thrown between the steps. */
export async function servePrompt(
  live: LiveAttempt,
  connection: PageConnection,
  stop: Stop,
): Promise<Failure[]> {
  const send = (message: PromptMessage): void => connection.send({ type: 'prompt', message });
  const server = new PromptServer(live, send);
  const [orders, thrown] = [[] as PromptOrder[], [] as Failure[]];
  let wake = (): void => {};
  const receive = (order: PromptOrder): void => (orders.push(order), wake());
  const orderOrError = (): Promise<void> =>
    listening(
      (listen) =>
        new Promise<void>((resolve) => {
          wake = resolve;
          if (orders.length > 0) resolve();
          // A task later, the test framework has passed it on.
          listen('error unhandledrejection', () => setTimeout(resolve));
        }),
    );

  const patches = new Patches();
  // Only a run has anything to go on with.
  for (const owner of stop.reason === 'end' ? [] : [globalThis, testHelpers().getContext() ?? {}])
    patches.replace(owner, 'resumeTest', { value: () => receive({ type: 'resume' }) });
  connection.receive = receive;
  connection.send({ type: 'stopped', stop });
  for (let order; order?.type !== 'resume'; order = orders.shift()) {
    if (order) await server.answer(order);
    for (const failure of await live.waitFor(orderOrError())) {
      thrown.push(failure);
      send({ type: 'app-failed', failure: toSentFailure(failure) });
    }
  }
  server.stopRecording();
  patches.removeAll();
  connection.receive = undefined;
  send({ type: 'resumed' });
  if (stop.reason === 'pause' && server.hasActed)
    warn(
      `${stop.path}:${stop.line} went on after steps that were given at the prompt. Without them, its verdict may differ.`,
    );
  return thrown;
}
