export { default } from './definitions/accessibility.ts';
