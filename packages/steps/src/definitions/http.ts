import { type DataTable, defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { currentPage, parseJson } from '@ember-yadda/core/step-kit';
import { readPairs } from '../data/pairs.ts';
import { options } from '../terms.ts';

const requestHeaders = new WeakMap<ScenarioContext, Headers>();

async function describeResponse(response: Response): Promise<unknown> {
  const headers: Record<string, string> = {};
  response.headers.forEach((value, name) => (headers[name] = value));
  const text = await response.text();
  const isJSON = headers['content-type']?.includes('json');
  return { status: response.status, headers, body: isJSON ? parseOrKeep(text) : text };
}

/** A test may well be about a server that sends broken JSON. */
function parseOrKeep(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}

export const httpSteps = defineSteps(
  {
    /**
     * Sets headers for this scenario's `I send a … request` steps. The app's own requests do not get them. A
     * heading row such as `| header | value |` is optional.
     * @example
     * Given the request headers are:
     *   | Authorization | Bearer secret |
     */
    'Given the request headers are:'(table: DataTable | string) {
      const headers = requestHeaders.get(this) ?? new Headers();
      for (const [name, value] of readPairs(table)) headers.set(name, value);
      requestHeaders.set(this, headers);
    },

    /**
     * Calls `fetch`, and sets the variable `response` to its `status`, `headers` and `body`.
     * @example When I send a GET request to "/api/posts"
     * @example
     * When I send a POST request to "/api/posts" with JSON:
     *   """
     *   {"post": {"title": "Draft"}}
     *   """
     */
    async 'When I send an? $word request to $string(?: with JSON:$value)?'(verb, url, json) {
      const method = verb.toUpperCase();
      const headers = new Headers(requestHeaders.get(this));
      const body = json === undefined ? undefined : JSON.stringify(json);
      if (body && !headers.has('content-type')) headers.set('content-type', 'application/json');

      this.variables.delete('response');
      let response: Response;
      try {
        // A plain object, because Mirage's stand-in for `fetch` knows only its own `Headers`.
        response = await fetch(url, { method, headers: Object.fromEntries(headers), body });
      } catch (cause) {
        throw new Error(`${method} ${url} got no response: ${(cause as Error).message}`, { cause });
      }
      this.variables.set('response', await describeResponse(response));
      await currentPage().waitForIdle();
    },
  },
  options,
);
