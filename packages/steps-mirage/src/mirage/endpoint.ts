import { hasQueryOf, parseUrl, type Endpoint } from '@ember-yadda/mock-steps';
import { pretenderOf, type Hosts } from './pretender.ts';
import type { MirageServer } from './server.ts';

function recognize(hosts: Hosts, verb: string, url: string): unknown {
  const { pathname, search } = parseUrl(url);
  return hosts.forURL(url)[verb]?.recognize(pathname + search);
}

function fullUrl(server: MirageServer, verb: string, path: string): string {
  if (/^https?:\/\//.test(path)) return path;
  const join = (...parts: string[]): string =>
    `/${parts.join('/').split('/').filter(Boolean).join('/')}`;
  const prefix = (server.urlPrefix ?? '').replace(/\/$/, '');
  const namespace = join(server.namespace ?? '');
  const asWritten = prefix + join(path);
  const namespaced = prefix + join(namespace, path);

  const isRouted = (url: string): boolean =>
    Boolean(recognize(pretenderOf(server).hosts, verb, url));
  if (join(path).startsWith(`${namespace}/`)) return asWritten;
  // An app with several namespaces leaves only its last one on the server.
  return !isRouted(namespaced) && isRouted(asWritten) ? asWritten : namespaced;
}

/** A verb and a path, read as Mirage reads a route: under the namespace, with `:id` and `*rest`. */
export class MirageEndpoint implements Endpoint {
  readonly verb: string;
  readonly url: string;
  readonly #server: MirageServer;
  readonly #hosts: Hosts;

  /** @param handler What Pretender calls with a request that `recognize` accepts. */
  constructor(server: MirageServer, verb: string, url: string, handler: unknown = {}) {
    this.verb = verb;
    this.url = url;
    this.#server = server;
    this.#hosts = new (pretenderOf(server).constructor.Hosts)();
    this.#hosts.forURL(url)[verb]?.add([{ path: parseUrl(url).pathname, handler }]);
  }

  static atPath(server: MirageServer, verb: string, path: string): MirageEndpoint {
    const [route = '', query = ''] = path.split(/\?(.*)/);
    return new MirageEndpoint(server, verb, fullUrl(server, verb, route) + (query && `?${query}`));
  }

  /** Pretender's match. */
  recognize(verb: string, url: string): unknown {
    return hasQueryOf(this.url, url) ? recognize(this.#hosts, verb.toUpperCase(), url) : undefined;
  }

  matches(method: string, url: string): boolean {
    return Boolean(this.recognize(method, url));
  }

  isRouted(): boolean {
    return Boolean(recognize(pretenderOf(this.#server).hosts, this.verb, this.url));
  }
}
