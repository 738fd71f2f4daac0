// Serves the test pages of one browser. Each page's requests come, and go, through its own session.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import {
  LINK_REPLY,
  LINK_SEND,
  type LinkReply,
  type LinkRequest,
} from '../../shared/model/link.ts';
import { messageOf } from '../../shared/text/describe-value.ts';
import { commandFor } from './operations.ts';

interface Client {
  send<Result = unknown>(method: string, parameters?: object, session?: string): Promise<Result>;
  on<Event>(event: string, listener: (event: Event, session: string) => void): void;
}

interface Target {
  targetId: string;
  type: string;
  url: string;
}

/** Chrome puts it into every frame of a page, whatever the frame's origin. */
const BINDING = 'emberYaddaLinkBinding';

export class BrowserDriver {
  /** Only a page's top frame is told it, and a request without it is ignored. */
  readonly #secret = randomUUID();
  readonly #client: Client;
  readonly #sessions = new Map<string, string>();
  /** By session, what a dialog has said since the last request. */
  readonly #dialogs = new Map<string, string>();

  /** By session and request, the scripts that are loading. One that has loaded stays until the page has heard of it. */
  readonly #scripts = new Map<string, Map<string, { url: string; hasEnded?: boolean }>>();

  static async connect(address: string): Promise<BrowserDriver> {
    // On demand, since most runs need no link.
    const connect = createRequire(import.meta.url)('chrome-remote-interface') as (
      options: object,
    ) => Promise<Client>;
    return new BrowserDriver(await connect({ target: address, local: true }));
  }

  constructor(client: Client) {
    this.#client = client;
    // The page has a time limit of its own, for a browser that has gone.
    client.on('error', () => {});
    client.on<{ name: string; payload: string; executionContextId: number }>(
      'Runtime.bindingCalled',
      ({ name, payload, executionContextId }, session) => {
        if (name !== BINDING || !payload.startsWith(this.#secret)) return;
        const request = payload.slice(this.#secret.length);
        this.#serve(request, executionContextId, session).catch(() => {});
      },
    );
    client.on<{ requestId: string; type: string; loaderId: string; request: { url: string } }>(
      'Network.requestWillBeSent',
      ({ requestId, type, loaderId, request }, session) => {
        // A worker's script has no loader, and its end is told to the worker's own session.
        if (type === 'Script' && loaderId)
          this.#scripts.get(session)?.set(requestId, { url: request.url.slice(0, 200) });
      },
    );
    for (const event of ['Network.loadingFinished', 'Network.loadingFailed'])
      client.on<{ requestId: string }>(event, ({ requestId }, session) => {
        const script = this.#scripts.get(session)?.get(requestId);
        if (script) script.hasEnded = true;
      });
    // A dialog stops the page's scripts, and with them every time limit.
    client.on<{ type: string; message: string }>(
      'Page.javascriptDialogOpening',
      ({ type, message }, session) => {
        this.#dialogs.set(session, `${type}(${JSON.stringify(message)})`);
        client
          .send('Page.handleJavaScriptDialog', { accept: type === 'beforeunload' }, session)
          .catch(() => {});
      },
    );
  }

  /** Offers the link to each of its pages that testem's server has served. */
  async offerTo(port: number): Promise<void> {
    const { targetInfos } = await this.#client.send<{ targetInfos: Target[] }>('Target.getTargets');
    const pages = targetInfos.filter(
      ({ type, url }) => type === 'page' && URL.canParse(url) && Number(new URL(url).port) === port,
    );
    for (const { targetId } of pages)
      await this.#offer(this.#sessions.get(targetId) ?? (await this.#attach(targetId)), port);
  }

  async #attach(targetId: string): Promise<string> {
    const { sessionId } = await this.#client.send<{ sessionId: string }>('Target.attachToTarget', {
      targetId,
      flatten: true,
    });
    this.#sessions.set(targetId, sessionId);
    this.#scripts.set(sessionId, new Map());
    await this.#client.send('Page.enable', {}, sessionId);
    const keepingNothing = { maxTotalBufferSize: 0, maxResourceBufferSize: 0, maxPostDataSize: 0 };
    await this.#client.send('Network.enable', keepingNothing, sessionId);
    await this.#client.send('Emulation.setFocusEmulationEnabled', { enabled: true }, sessionId);
    return sessionId;
  }

  /** A page that has been reloaded needs the binding anew. */
  async #offer(session: string, port: number): Promise<void> {
    const evaluate = async (expression: string): Promise<unknown> => {
      type Answer = { result: { value: unknown } };
      const answer = await this.#client.send<Answer>('Runtime.evaluate', { expression }, session);
      return answer.result.value;
    };
    if ((await evaluate(`typeof ${LINK_SEND}`)) === 'function') return;
    await this.#client.send('Runtime.removeBinding', { name: BINDING }, session);
    await this.#client.send('Runtime.addBinding', { name: BINDING }, session);
    // The page may have gone elsewhere since it was listed, or have been reloaded once more.
    await evaluate(`if (location.port === '${port}' && typeof ${BINDING} === 'function')
      globalThis.${LINK_SEND} = (request) => ${BINDING}('${this.#secret}' + request);`);
  }

  #takeScripts(session: string): string[] {
    const scripts = this.#scripts.get(session) ?? new Map<string, never>();
    return [...scripts].map(([id, { url, hasEnded }]) => (hasEnded && scripts.delete(id), url));
  }

  async #serve(payload: string, executionContextId: number, session: string): Promise<void> {
    const { id, operations } = JSON.parse(payload) as LinkRequest;
    const reply: LinkReply = { id };
    this.#dialogs.delete(session);
    try {
      // Sent together: the browser keeps their order, and a lone move would wait for a frame.
      const commands = operations.map((operation) => commandFor(operation));
      const results = await Promise.all(
        commands.map(([method, parameters]) =>
          this.#client.send<{ data?: string }>(method, parameters, session),
        ),
      );
      reply.image = results.at(-1)?.data;
      if (operations.length === 0) reply.loading = this.#takeScripts(session);
      const dialog = this.#dialogs.get(session);
      if (dialog)
        reply.error = `The app has opened ${dialog}, which was dismissed. Stub it in a step of your own.`;
    } catch (error) {
      reply.error = messageOf(error);
    }
    await this.#client.send(
      'Runtime.callFunctionOn',
      {
        executionContextId,
        functionDeclaration: `(reply) => ${LINK_REPLY}(reply)`,
        arguments: [{ value: reply }],
      },
      session,
    );
  }
}
