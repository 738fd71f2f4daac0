export { default } from './definitions/signing-in.ts';
