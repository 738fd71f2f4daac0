// Ember's own types come with ember-source, which only an app has.

declare module '@ember/object' {
  export function notifyPropertyChange(object: object, name: string): void;
}
