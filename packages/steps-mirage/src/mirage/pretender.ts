// Pretender is what Mirage intercepts requests with.

export interface ApiRequest {
  method: string;
  url: string;
  requestBody?: unknown;
  requestHeaders?: Record<string, string>;
  aborted?: boolean;
  onerror?(event: Event): void;
  onreadystatechange?(event: Event): void;
  dispatchEvent(event: Event): void;
}

interface Routes {
  add(routes: { path: string; handler: unknown }[]): void;
  recognize(path: string): unknown;
}

interface Hosts {
  /** The routes of the URL's host, by verb. */
  forURL(url: string): Record<string, Routes | undefined>;
}

export interface Pretender {
  hosts: Hosts;
  /** Called once for every request. */
  checkPassthrough(request: ApiRequest): boolean;
  /** Called for each of those that is not passed through. */
  handleRequest: (request: ApiRequest) => void;
  /** Arrays only under `trackRequests`. */
  handledRequests: unknown;
  unhandledRequests: unknown;
  passthroughRequests: unknown;
}

export function pretenderOf({ pretender }: { pretender?: Pretender }): Pretender {
  if (pretender) return pretender;
  throw new Error(
    "The API steps need Mirage's default interceptor, Pretender, but this server has another.",
  );
}
