// Stands in for `alert`, `confirm` and `prompt`, which would stop the page. From the start, since an
// unexpected one has to fail its step.
import type { ScenarioContext } from '@ember-yadda/core';
import { collapse, quote } from '@ember-yadda/core/step-kit';
import { asValue, listPerScenario, override, runningScenario } from '../app/scenario.ts';

const KINDS = ['alert', 'confirm', 'prompt'] as const;
type Kind = (typeof KINDS)[number];
type Dialog = (message?: string, suggestion?: string) => unknown;

interface Reply {
  accepts: boolean;
  text?: string;
}

const repliesOf = listPerScenario<Reply>();
/** What each dialog has said. */
export const dialogsOf = listPerScenario<string>();
const standIns = new WeakSet<Dialog>();

/** Not thrown, since the app might catch it. */
const fail = (message: string): void => reportError(new Error(message));

function answer(kind: Kind, message: string, { accepts, text }: Reply, suggestion = ''): unknown {
  const isTyped = kind === 'prompt' && accepts;
  if (text !== undefined && !isTyped && !message.includes(collapse(text)))
    fail(`Expected a dialog with ${quote(text)}, but the ${kind} says ${quote(message)}.`);
  if (kind === 'prompt') return accepts ? (text ?? String(suggestion)) : null;
  return kind === 'confirm' ? accepts : undefined;
}

function standInFor(kind: Kind): Dialog {
  const original = globalThis[kind] as Dialog;
  // Testem's only throws. Any other is the app's own stub, and answers what no step does.
  const isStub = !/\[native code\]|\[Testem\]/.test(String(original));
  const standIn: Dialog = (...args) => {
    const scenario = runningScenario();
    const message = collapse(String(args[0] ?? ''));
    const reply = scenario && repliesOf(scenario).shift();
    if (scenario) dialogsOf(scenario).push(message);
    if (!scenario || (!reply && isStub)) return original.apply(globalThis, args);
    if (!reply)
      fail(
        `The app opened an unexpected ${kind}: ${quote(message)}. Before this step, write:\n` +
          '  Given I will accept the next dialog\nor dismiss it in the same words.',
      );
    return answer(kind, message, reply ?? { accepts: false }, args[1]);
  };
  standIns.add(standIn);
  return standIn;
}

if (typeof window !== 'undefined')
  for (const kind of KINDS) Reflect.set(window, kind, standInFor(kind));

export function replyToNextDialog(scenario: ScenarioContext, reply: Reply): void {
  for (const kind of KINDS)
    if (!standIns.has(globalThis[kind]))
      override(scenario, globalThis, kind, asValue(standInFor(kind)));
  repliesOf(scenario).push(reply);
}
