// Ember's own types come with ember-source, which only an app has.

declare module '@ember/component' {
  export function capabilities(version: '3.13'): unknown;
  export function setComponentManager(factory: () => object, definition: object): object;
  export function setComponentTemplate(template: object, definition: object): object;
}

declare module '@ember/destroyable' {
  export function associateDestroyableChild(parent: object, child: object): void;
  export function registerDestructor(destroyable: object, destructor: () => void): void;
}

declare module '@ember/object' {
  export function notifyPropertyChange(object: object, name: string): void;
}

declare module '@ember/runloop' {
  export const _backburner: unknown;
  export function run(work: () => unknown): void;
}
