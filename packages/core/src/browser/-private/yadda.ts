// Stands in for `yadda` and for `ember-cli-yadda/test-support`.
export * from '../legacy/yadda-stand-in.ts';
export { yadda as default } from '../legacy/yadda-stand-in.ts';
