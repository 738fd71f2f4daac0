// Mirage's server, as far as the steps use it. Its own declarations leave out most of this.
import type { ScenarioContext } from '@ember-yadda/core';
import type { Association, Attributes } from '@ember-yadda/mock-steps';
import type { Pretender } from './pretender.ts';

interface Collection extends Iterable<Attributes> {
  find(id: string): Attributes | null;
  update(id: string, attributes: Attributes): unknown;
  remove(id: string): void;
}

interface Model {
  update(attributes: Attributes): unknown;
  destroy(): void;
}

export interface MirageServer {
  /** `db.posts` is a copy of all the records; the internal `db._posts` only has the methods. */
  db: Record<string, Collection>;
  schema: {
    _registry: Record<string, { class: unknown }>;
    hasModelForModelName(type: string): unknown;
    modelClassFor(type: string): { modelName: string };
    associationsFor(type: string): Record<string, Association>;
    toCollectionName(type: string): string;
    toInternalCollectionName(type: string): string;
    find(type: string, id: string): Model;
  };
  _config: { fixtures?: Record<string, Attributes[]> };
  loadFixtures(): void;
  _factoryMap?: Record<string, unknown>;
  factoryFor(type: string): { attrs?: Attributes; isTrait(name: string): boolean } | undefined;
  create(type: string, ...traitsAndAttributes: (string | Attributes)[]): { id: string };
  pretender?: Pretender;
  namespace?: string;
  urlPrefix?: string;
  timing?: number;
  logging?: boolean;
}

function isServer(candidate: unknown): candidate is MirageServer {
  return typeof candidate === 'object' && candidate !== null && 'schema' in candidate;
}

export function globalServer(): MirageServer | undefined {
  const { server } = globalThis as { server?: unknown };
  return isServer(server) ? server : undefined;
}

export function serverOf(scenario: ScenarioContext): MirageServer {
  const server = isServer(scenario.server) ? scenario.server : globalServer();
  if (server) return server;
  throw new Error(
    'There is no Mirage server, either as this.server or as window.server.\n' +
      'Call setupMirage(hooks) in tests/yadda/annotations.js.',
  );
}
