// Takes the secrets out of an attempt's trace, and cuts its long texts, before it is stored anywhere.
import {
  isFailedCall,
  MASK,
  maskParameters,
  maskUrl,
  type Call,
  type CallContent,
} from '@ember-yadda/core/-private/events';
import type { serializedNodeWithId } from '@rrweb/types';
import { isSecretHeader, maskJsonValues, type Mask } from './secrets.ts';
import type { PageView, RecordedPage, StageTrace, TracedCall } from './trace-data.ts';

/** In characters. */
const LONGEST_BODY = 20_000;
const LONGEST_LINE = 2000;
const MOST_CALLS = 200;
const MOST_WAITS = 20;
/** Styles depend on these, and a password may be the word "password". */
const STRUCTURAL_ATTRIBUTES = ['type', 'class', 'id', 'name', 'for', 'slot', 'style', 'role'];

function cut(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest)}… (cut after ${longest.toLocaleString('en')} characters)`;
}

function maskCall({ request, response, ...call }: Call, mask: Mask): TracedCall {
  const maskBody = (body: string): string =>
    mask(/\s|^[{[<]/.test(body) ? maskJsonValues(body) : maskParameters(body));
  const maskContent = ({ headers, body }: CallContent): CallContent => ({
    headers: headers.map(([name, value]) => [name, isSecretHeader(name) ? MASK : mask(value)]),
    body: body && cut(maskBody(body), LONGEST_BODY),
  });
  return {
    ...call,
    hasFailed: isFailedCall(call),
    url: cut(mask(maskUrl(call.url)), LONGEST_LINE),
    finalUrl: call.finalUrl && mask(maskUrl(call.finalUrl)),
    request: request && maskContent(request),
    response: response && maskContent(response),
  };
}

export function maskStage(stage: StageTrace, mask: Mask): StageTrace {
  const maskLine = (line: string): string => cut(mask(line), LONGEST_LINE);
  const maskView = ({ url, redirect, ...view }: PageView): PageView => ({
    ...view,
    url: url && mask(maskUrl(url)),
    redirect: redirect && mask(redirect),
  });
  return {
    before: maskView(stage.before),
    after: maskView(stage.after),
    calls: stage.calls.slice(-MOST_CALLS).map((call) => maskCall(call, mask)),
    earlierCalls: Math.max(stage.calls.length - MOST_CALLS, 0),
    waits: stage.waits.slice(-MOST_WAITS).map(([what, time]) => [maskLine(maskUrl(what)), time]),
    console: stage.console.map(maskLine),
  };
}

function maskNodes(node: serializedNodeWithId, mask: Mask): void {
  if ('textContent' in node) node.textContent = mask(node.textContent);
  if ('attributes' in node)
    for (const [name, value] of Object.entries(node.attributes))
      if (typeof value === 'string' && !STRUCTURAL_ATTRIBUTES.includes(name))
        node.attributes[name] = mask(value);
  if ('childNodes' in node) for (const child of node.childNodes) maskNodes(child, mask);
}

/** Changes the page in place. */
export function maskPage({ tree, extras }: RecordedPage, mask: Mask): void {
  const frames = Object.values(extras).flatMap(({ frame }) => frame ?? []);
  for (const root of [tree, ...frames]) maskNodes(root, mask);
}
