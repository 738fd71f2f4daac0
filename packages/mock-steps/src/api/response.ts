import { tryJson } from '../checks/json.ts';
import type { Answer } from './api-mock.ts';

function contentTypeOf(body: string): string {
  if (tryJson(body) !== undefined) return 'application/json';
  if (/^\s*[{[]/.test(body))
    throw new Error(`The response begins like JSON, but is not JSON: ${body}`);
  return 'text/plain';
}

export function responseOf(status: number, body: string): Answer {
  if (status < 200 || status > 599)
    throw new Error(`The status of a response must be from 200 to 599, not ${status}.`);
  return { status, contentType: contentTypeOf(body), body };
}
