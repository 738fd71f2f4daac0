// QUnit gives each test a fresh copy of its fixture. Ember needs that, and Mocha does not do it.

const findContainer = (): Element | null =>
  document.querySelector('#ember-testing-container') ?? document.querySelector('#ember-testing');

function createContainer(): Element {
  const container = Object.assign(document.createElement('div'), { id: 'ember-testing-container' });
  container.append(Object.assign(document.createElement('div'), { id: 'ember-testing' }));
  return document.body.appendChild(container);
}

let untouched: Node | undefined;

export function resetTestContainer(): void {
  const container = findContainer() ?? createContainer();
  untouched ??= container.cloneNode(true);
  container.replaceWith(untouched.cloneNode(true));
}
