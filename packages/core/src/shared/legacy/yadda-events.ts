// Yadda's event bus. Macros send their own events; the interpreter's are ours to send.
import EventBus from 'yadda/lib/EventBus.js';
import type { Definition } from '../match/definitions.ts';
import { chainedKey } from './chained-key.ts';

const bus = EventBus.instance();

let defined: string[] | undefined;
bus.on(EventBus.ON_DEFINE, ({ data }) => defined?.push(data.signature));

/** Calls a factory, and notes the keys of the steps that it chains: a library cannot list them. */
export function notingKeys<Result>(factory: () => Result): [Result, keys: string[]] {
  const signatures: string[] = (defined = []);
  try {
    return [factory(), signatures.map(chainedKey)];
  } finally {
    defined = undefined;
  }
}

export function announceDefinition({ key, forms: [{ regex }] }: Definition): void {
  bus.send(EventBus.ON_DEFINE, { signature: key, pattern: String(regex) });
}

export function announceScenario(scenario: string[], ctx: object): void {
  bus.send(EventBus.ON_SCENARIO, { scenario, ctx });
}

export function announceStep(step: string, ctx: object): void {
  bus.send(EventBus.ON_STEP, { step, ctx });
}

export function announceExecution(
  step: string,
  ctx: object,
  { forms: [{ regex }] }: Definition,
  args: unknown[],
): void {
  bus.send(EventBus.ON_EXECUTE, { step, ctx, pattern: String(regex), args });
}
