// Shared code passes these on and never looks into them. They merge with the DOM's and QUnit's.
/* eslint-disable @typescript-eslint/no-empty-object-type */
export {};

declare global {
  interface Assert {}
  interface Element {}
  interface HTMLElement {}
}
