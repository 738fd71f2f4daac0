// Mirage has `trait`, but does not declare it.
import 'miragejs';

declare module 'miragejs' {
  export function trait<T extends object>(extension: T): T;
}
