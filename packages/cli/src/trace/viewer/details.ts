// What there is to read about the chosen step: its failure, calls, waits, log and attachments.
import type { CallContent } from '@ember-yadda/core/-private/events';
import type { ShownAttachment, Stage } from '../entry-data.ts';
import type { StageTrace, TracedCall } from '../trace-data.ts';
import { element } from './dom.ts';

const timeOf = (milliseconds: number): string => `${Math.round(milliseconds)} ms`;

function section(title: string, ...content: Node[]): Node[] {
  if (content.length === 0) return [];
  return [element('section', { 'aria-label': title }, element('h3', {}, title), ...content)];
}

/** Only if nothing is lost, as a very large number would be. */
function indentedIfJson(text: string): string {
  try {
    const value: unknown = JSON.parse(text);
    return JSON.stringify(value) === text ? JSON.stringify(value, undefined, 2) : text;
  } catch {
    return text;
  }
}

function contentOf(title: string, content: CallContent | undefined): Node[] {
  const headers = content?.headers.map(([name, value]) => `${name}: ${value}`).join('\n');
  const text = [headers, content?.body && indentedIfJson(content.body)]
    .filter(Boolean)
    .join('\n\n');
  return text ? [element('h4', {}, title), element('pre', {}, text)] : [];
}

function callOf(call: TracedCall): Node {
  const { method, url, status, finalUrl, duration, request, response } = call;
  return element(
    'details',
    { class: call.hasFailed ? 'call failed' : 'call' },
    element(
      'summary',
      {},
      element('b', {}, String(status)),
      ` ${method} ${url}${finalUrl ? ` → ${finalUrl}` : ''} `,
      duration !== undefined && element('small', {}, timeOf(duration)),
    ),
    ...contentOf('Request', request),
    ...contentOf('Response', response),
  );
}

function attachmentOf({ name, mediaType, body }: ShownAttachment): Node {
  const isBinary = body.startsWith(`data:${mediaType};base64,`);
  const content = !isBinary
    ? element('pre', {}, body)
    : mediaType.startsWith('image/')
      ? element('img', { src: body, alt: name })
      : element('a', { href: body, download: name }, 'Download');
  return element('details', {}, element('summary', {}, name), content);
}

/** @param earlier The stages before this one, whose calls may explain its failure. */
export function detailsOf(
  stage: Stage,
  trace: StageTrace | undefined,
  earlier: StageTrace[],
): Node[] {
  const { text, argument, place, message, status, log, attachments } = stage;
  const { calls = [], earlierCalls = 0, waits = [], console = [] } = trace ?? {};
  const lines = [...log, ...console];
  const cut =
    earlierCalls > 0 ? [element('p', {}, `${earlierCalls} earlier calls are left out.`)] : [];
  const failedEarlier = message
    ? earlier.flatMap((one) => one.calls).filter(({ hasFailed }) => hasFailed)
    : [];
  const main = message
    ? section(
        status === 'skipped' ? 'Skipped' : 'Failure',
        element('pre', { class: status }, message),
      )
    : section('Step', element('pre', {}, [text, argument, place].filter(Boolean).join('\n')));
  const others = [
    ...section('Calls', ...cut, ...calls.map(callOf)),
    ...section('Failed calls of earlier steps', ...failedEarlier.map(callOf)),
    ...section(
      'Waited for',
      ...waits.map(([what, time]) =>
        element('p', {}, `${what} `, element('small', {}, timeOf(time))),
      ),
    ),
    ...section('Log', ...lines.map((line) => element('pre', {}, line))),
    ...section('Attachments', ...attachments.map(attachmentOf)),
  ];
  const nothing =
    trace && others.length === 0 && element('p', { class: 'absence' }, 'No calls, waits or log.');
  return [element('div', { tabindex: '0' }, ...main), element('div', {}, ...others, nothing)];
}
