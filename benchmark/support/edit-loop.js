// An app of 300 components, and the time from saving one of its files to the first result.
import { setTimeout as sleep } from 'node:timers/promises';
import { printed } from '../../product-tests/support/cli-app.mjs';
import { secondsFor } from './measure.js';
import { range } from './suites.js';

const COMPONENTS = range(300);

export const component = (id, edit = 0) => `
  import { on } from '@ember/modifier';
  import Component from '@glimmer/component';
  import { tracked } from '@glimmer/tracking';
  export default class Part${id} extends Component {
    @tracked count = ${edit};
    add = () => this.count++;
    <template>
      <section class="part-${id}">
        <h3>Part ${id}</h3>
        {{#if this.count}}<p>{{this.count}} of {{@name}}</p>{{else}}<p>None</p>{{/if}}
        <button type="button" {{on "click" this.add}}>Add</button>
      </section>
    </template>
  }`;

/** Writes the components, and a home page that shows them all. */
export function addComponents(app, extension) {
  for (const id of COMPONENTS) app.write(`app/components/part-${id}.${extension}`, component(id));
  const imports = COMPONENTS.map((id) => `import Part${id} from '../components/part-${id}';`);
  const parts = COMPONENTS.map((id) => `<Part${id} @name="tea" />`);
  app.write(
    `app/templates/index.${extension}`,
    `${imports.join('\n')}\n<template>${parts.join('')}</template>`,
  );
}

/** @param watcher The running command, whose ten scenarios must all pass. */
export async function secondsToFirstResult(watcher, edit) {
  await sleep(1000);
  watcher.output = '';
  edit();
  const seconds = await secondsFor(() => printed(watcher, ' Item 0 '));
  await printed(watcher, 'Watching');
  if (!watcher.output.includes('(10 passed)')) throw new Error(watcher.output);
  return seconds;
}
