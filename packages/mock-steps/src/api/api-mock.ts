// What the API steps need of a mock server.
import type { ScenarioContext } from '@ember-yadda/core';
import { listOf } from '@ember-yadda/core/step-kit';
import { parseUrl } from './paths.ts';

export const VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

export interface Call {
  method: string;
  url: string;
  body: string;
  headers: Headers;
  /** It looks like a script or a picture, and so is left out of messages. */
  isIncidental?: boolean;
}

export interface Endpoint {
  verb: string;
  url: string;
  /** Whether a call has its verb and path, and all of its query params. */
  matches(method: string, url: string): boolean;
  isRouted(): boolean;
}

export type Answer = { status: number; contentType: string; body: string } | 'network error';

/** Called with each call to an endpoint. The call goes on when the promise that it returns resolves. */
export type Gate = (method: string, url: string) => Promise<void> | undefined;

/** For one scenario, at whose end each change is undone. */
export interface ApiMock {
  name: string;
  endpoint(verb: string, path: string): Endpoint;
  /** The calls that have reached the server in this scenario, answered or not. */
  calls(): Call[] | Promise<Call[]>;
  /** The newest answer wins. */
  answer(endpoint: Endpoint, answer: Answer): void;
  addGate(gate: Gate): void;
  log(): void;
}

export type ApiOf = (scenario: ScenarioContext) => ApiMock;

export function endpointOf(api: ApiMock, verb: string, path: string): Endpoint {
  if (VERBS.includes(verb.toUpperCase())) return api.endpoint(verb.toUpperCase(), path);
  throw new Error(`${api.name} has no verb "${verb}". Its verbs: ${listOf(VERBS)}.`);
}

export function describeCalls(calls: Call[]): string {
  const describe = ({ method, url, body }: Call): string =>
    `${method.toUpperCase()} ${parseUrl(url).href.replace(`${location.origin}/`, '/')} ${body}`.trim();
  return `The API received: ${listOf(calls.filter((one) => !one.isIncidental).map(describe))}.`;
}
