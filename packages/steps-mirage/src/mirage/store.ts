import type { ScenarioContext } from '@ember-yadda/core';
import type { Attributes, RecordStore } from '@ember-yadda/mock-steps';
import { serverOf, type MirageServer } from './server.ts';

interface EmberDataStore {
  modelFor(name: string): { attributes: Map<string, unknown> };
}

export function mirageStore(scenario: ScenarioContext): RecordStore {
  const server = serverOf(scenario);
  const { db, schema } = server;

  const collectionOf = (type: string): MirageServer['db'][string] | undefined =>
    db[schema.toInternalCollectionName(type)];
  const modelOf = (type: string, id: string): ReturnType<typeof schema.find> | undefined =>
    schema.hasModelForModelName(type) ? schema.find(type, id) : undefined;

  function traitsOf(type: string): string[] {
    const factory = server.factoryFor(type);
    return Object.keys(factory?.attrs ?? {}).filter((name) => factory?.isTrait(name));
  }

  function factoryAttributes(type: string): string[] {
    const traits = traitsOf(type);
    return Object.entries(server.factoryFor(type)?.attrs ?? {}).flatMap(([name, value]) =>
      traits.includes(name) ? Object.keys((value as { extension: Attributes }).extension) : name,
    );
  }

  // A Mirage model that was discovered from Ember Data knows its relationships, but no attribute.
  function emberDataAttributes(type: string): string[] {
    try {
      const store = scenario.owner.lookup('service:store') as EmberDataStore;
      return [...store.modelFor(schema.modelClassFor(type).modelName).attributes.keys()];
    } catch {
      // The app has no store, or the store has no such model.
      return [];
    }
  }

  return {
    name: 'Mirage',
    types: () => Object.keys({ ...schema._registry, ...server._factoryMap }),
    pluralOf: (type) => schema.toCollectionName(type),
    associationsOf: (type) =>
      schema.hasModelForModelName(type) ? Object.values(schema.associationsFor(type)) : [],
    attributesOf: (type) => [...factoryAttributes(type), ...emberDataAttributes(type)],
    traitsOf,
    recordsOf: (type) => [...(db[schema.toCollectionName(type)] ?? [])],
    find: (type, id) => collectionOf(type)?.find(id) ?? undefined,
    related: (type, id) => schema.find(type, id),
    create: (type, traits, attributes) => server.create(type, ...traits, attributes).id,
    // A model also keeps the other side of its relationships right.
    update: (type, id, attributes) =>
      modelOf(type, id)?.update(attributes) ?? collectionOf(type)!.update(id, attributes),
    delete(type, id) {
      const model = modelOf(type, id);
      if (model) model.destroy();
      else collectionOf(type)!.remove(id);
    },
    loadFixtures() {
      if (Object.keys(server._config.fixtures ?? {}).length === 0)
        throw new Error('The Mirage server has no fixtures. Give it the option `fixtures`.');
      server.loadFixtures();
    },
  };
}
