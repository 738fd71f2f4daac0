// What the tests of @ember-yadda/steps-mirage run against, besides the blog's own server.
import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { createServer, Factory, Model, type Server } from 'miragejs';
import { startMirage } from '../../../mirage/server';

const serverOf = (scenario: ScenarioContext) => scenario.server as Server;

function replaceServer(scenario: ScenarioContext, options: object): Server {
  serverOf(scenario).shutdown();
  return (scenario.server = createServer({ environment: 'test', ...options }));
}

const REPLACED_GLOBALS = ['XMLHttpRequest', 'fetch', 'Headers', 'Request', 'Response', 'server'];
const readGlobals = () =>
  Object.fromEntries(REPLACED_GLOBALS.map((name) => [name, Reflect.get(window, name)]));

let lastingServerGlobals: object | undefined;

export default defineSteps({
  /** It is never shut down, only put aside, since other features' scenarios may run in between. */
  'Given the one global Mirage server of all these scenarios'() {
    const before = readGlobals();
    this.teardown(() => Object.assign(window, before));
    if (!lastingServerGlobals) {
      startMirage('test');
      lastingServerGlobals = readGlobals();
    }
    Object.assign(window, lastingServerGlobals);
  },

  'Given Mirage has a BlogPost model, and only a factory for Category'() {
    replaceServer(this, {
      models: { 'blog-post': Model },
      factories: { category: Factory.extend({ name: 'Misc' }) },
    });
  },

  'Given the store knows that a BlogPost has a $string'(attribute) {
    const store = {
      modelFor: (name: string) =>
        ({ 'blog-post': { attributes: new Map([[attribute, {}]]) } })[name],
    };
    const owner = this.owner as unknown as {
      register(name: string, value: object, options: object): void;
    };
    owner.register('service:store', store, { instantiate: false });
  },

  'Given Mirage has /v1/old, and then the namespace $string at $string'(namespace, urlPrefix) {
    replaceServer(this, {
      routes(this: Server) {
        this.urlPrefix = urlPrefix;
        this.get('/v1/old', () => ({}));
        this.namespace = namespace;
        this.get('/new', () => ({}));
      },
    });
  },

  'Given Mirage comes from another copy of miragejs, with trackRequests $json'(trackRequests) {
    const server = replaceServer(this, {
      trackRequests,
      routes(this: Server) {
        this.get('/ping', () => ({}));
      },
    });
    // The steps have never seen this Pretender.
    server.pretender = Object.create(server.pretender) as Server['pretender'];
  },

  'Given the API answers any call below /api'() {
    serverOf(this).get('/*rest', () => ({}));
  },

  async 'Then a failed XMLHttpRequest to $string is the target of its events'(url) {
    const request = new XMLHttpRequest();
    const target = new Promise((resolve) => (request.onerror = (event) => resolve(event.target)));
    request.open('GET', url);
    request.send();
    this.assert.true((await target) === request);
  },

  'Given Mirage has no Pretender'() {
    Object.assign(serverOf(this), { pretender: undefined });
  },

  'Then Mirage should hold these $string:\n$json'(collection, records) {
    this.assert.deepEqual(serverOf(this).db.dump()[collection], records);
  },

  'Then Mirage should be (logging|quiet)'(state) {
    const { logging } = (globalThis as unknown as { server: Server }).server;
    this.assert.strictEqual(Boolean(logging), state === 'logging');
  },
});
