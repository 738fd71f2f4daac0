// A request of the app's with its answer, as a failure and a trace show it.
import { maskUrl } from '../text/masking.ts';

export interface CallContent {
  headers: [name: string, value: string][];
  body?: string;
}

export interface Call {
  method: string;
  /** Without the origin, where that is the app's own. */
  url: string;
  /** The HTTP status, or the reason why there is none. */
  status: number | 'no answer yet' | 'network error' | 'aborted' | 'timed out';
  /** Where the server has redirected it to. */
  finalUrl?: string;
  /** In milliseconds. */
  duration?: number;
  /** These two are kept only for a trace. */
  request?: CallContent;
  response?: CallContent;
}

const LAST_CALLS = 5;
const EARLIER_FAILED_CALLS = 3;
const LONGEST_URL = 160;

export const isFailedCall = ({ status }: Call): boolean =>
  typeof status === 'number' ? status >= 400 : status === 'network error' || status === 'timed out';

function describeCall({ method, url, status, finalUrl }: Call): string {
  const shorten = (whole: string): string =>
    whole.length > LONGEST_URL ? `${whole.slice(0, LONGEST_URL)}…` : whole;
  const redirect = finalUrl ? `, after a redirect to ${shorten(maskUrl(finalUrl))}` : '';
  return `${method} ${shorten(maskUrl(url))} → ${status}${redirect}`;
}

/** The last calls, and the earlier ones that have failed, since a poll would soon push those out. */
export function describeLastCalls(calls: Call[]): string {
  const failed = calls.slice(0, -LAST_CALLS).filter(isFailedCall).slice(-EARLIER_FAILED_CALLS);
  const shown = [...failed, ...calls.slice(-LAST_CALLS)];
  const others = calls.length - shown.length;
  const rest = others > 0 ? [`and ${others} earlier call${others === 1 ? '' : 's'}`] : [];
  return [...shown.map(describeCall), ...rest].join('\n');
}
