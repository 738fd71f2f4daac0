// Stands in for `yadda`, `ember-cli-yadda` and its `test-support`.
export * from '../legacy/yadda-stand-in.ts';
export { yadda as default } from '../legacy/yadda-stand-in.ts';
