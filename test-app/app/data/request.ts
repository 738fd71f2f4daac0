import { waitForPromise } from '@ember/test-waiters';

async function send<T>(method: string, path: string, body?: object): Promise<T> {
  const response = await fetch(`/api${path}`, {
    method,
    headers: { 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as T;
}

/** Calls the blog's API. Tests wait for the answer. */
export function request<T>(method: string, path: string, body?: object): Promise<T> {
  return waitForPromise(send<T>(method, path, body));
}
