// The headers and bodies of a call, read in ways that leave them for the app to read.
import type { CallContent } from '../../../shared/events/call.ts';
import { setTimeout } from '../../scenario/real-time.ts';

/** In characters. The trace shows less, but it has to find the passwords in a body before it cuts it. */
const LONGEST_BODY = 100_000;
/** In milliseconds. While our copy of a stream is being read, the app cannot cancel its own. */
const LONGEST_READ = 1000;
const TEXT_TYPE = /^text\/(?!event-stream)|[/+](?:json|xml)\b|urlencoded/;

export function describeBody(body: unknown): string | undefined {
  if (body === undefined || body === null) return undefined;
  if (typeof body === 'string') return body.slice(0, LONGEST_BODY);
  if (body instanceof URLSearchParams) return String(body);
  if (!(body instanceof FormData)) return `(${body.constructor?.name})`;
  const fields = [...body].map(([name, value]) => [
    name,
    typeof value === 'string' ? value : `(the file ${value.name})`,
  ]);
  return String(new URLSearchParams(fields));
}

function headersIn(given: unknown): CallContent['headers'] {
  const source = Object(given) as Partial<Headers>;
  const entries = typeof source.entries === 'function' && !Array.isArray(given) && source.entries();
  const pairs = entries ? [...entries] : Array.isArray(given) ? given : Object.entries(source);
  return (pairs as unknown[][]).map(([name, value]) => [String(name), String(value)]);
}

async function readCopy(source: Request | Response, content: CallContent): Promise<void> {
  const copy = source.clone();
  // Mirage's `fetch` has no streams.
  if (!copy.body) return void (content.body = describeBody((await copy.text()) || undefined));
  const [reader, decoder] = [copy.body.getReader(), new TextDecoder()];
  const stop = (): void => void reader.cancel().catch(() => {});
  setTimeout(stop, LONGEST_READ);
  for (let part; !(part = await reader.read()).done;) {
    content.body = (content.body ?? '') + decoder.decode(part.value, { stream: true });
    if (content.body.length > LONGEST_BODY) return stop();
  }
}

/** The body is filled in later. One that cannot be read is left out. */
function withBodyOf(source: unknown, headers: CallContent['headers']): CallContent {
  const content = { headers };
  const [, type = 'text/plain'] = headers.find(([name]) => /^content-type$/i.test(name)) ?? [];
  if (TEXT_TYPE.test(type)) readCopy(source as Response, content).catch(() => {});
  return content;
}

export function contentOfFetch([input, init]: unknown[]): CallContent {
  const request = Object(input) as Partial<Request>;
  const { headers = request.headers, body } = Object(init) as RequestInit;
  return body === undefined && request.clone
    ? withBodyOf(request, headersIn(headers))
    : { headers: headersIn(headers), body: describeBody(body) };
}

export function contentOfResponse(response: unknown): CallContent {
  return withBodyOf(response, headersIn((Object(response) as Partial<Response>).headers));
}

export function contentOfXhr(xhr: XMLHttpRequest): CallContent {
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:]+): ?(.*)$/gm);
  const response: unknown = xhr.responseType ? xhr.response : xhr.responseText;
  return {
    headers: [...lines].map(([, name = '', value = '']) => [name.trim(), value]),
    body: describeBody(xhr.responseType === 'json' ? JSON.stringify(response) : response),
  };
}
