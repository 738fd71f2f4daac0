// The verbs and paths that the app's handlers name.
import { parseUrl } from '@ember-yadda/mock-steps';
import { matchRequestUrl } from 'msw';
import type { Handler, Worker } from './worker.ts';

export interface Route {
  method: string | RegExp;
  path: string | RegExp;
}

function routeOf({ info: { method, path, operationType } = {}, endpoint }: Handler): Route {
  if (!operationType) return { method, path } as Route;
  // Without `graphql.link()` it takes an operation at any URL, so the usual ones stand for that.
  return {
    method: /^(?:GET|POST)$/,
    path: endpoint === '*' ? /\/(?:graphql|gql|query)\b/i : endpoint!,
  };
}

export function routesOf(worker: Worker): Route[] {
  return worker
    .listHandlers()
    .map(routeOf)
    .filter(
      ({ method, path }) =>
        method && path !== '*' && (typeof path === 'string' || path instanceof RegExp),
    );
}

export function takes({ method, path }: Route, verb: string, url: string): boolean {
  const isVerb = typeof method === 'string' ? method === verb : method.test(verb);
  return isVerb && matchRequestUrl(parseUrl(url), path, location.origin).matches;
}
