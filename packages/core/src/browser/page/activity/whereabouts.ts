// The lines that end every failure: where the app was, and what it had asked its server.
import { describeLastCalls } from '../../../shared/events/call.ts';
import { alignFields } from '../../../shared/text/layout.ts';
import { maskUrl } from '../../../shared/text/masking.ts';
import type { Page } from '../page.ts';

export function describeWhereabouts({ routes, callLog }: Page): string {
  const { url, redirect, unreached } = routes;
  const fields: [string, string | undefined][] = [
    ['URL', url && maskUrl(url)],
    ['Redirect', redirect],
    ['Not reached', unreached],
    ['Last calls', describeLastCalls(callLog.calls)],
  ];
  return alignFields(fields.flatMap(([name, value]) => (value ? [[name, value]] : [])));
}
