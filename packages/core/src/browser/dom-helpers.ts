export * from './helpers/actions.ts';
export * from './helpers/find.ts';
export * from './helpers/find-input-for-label-with-text.ts';
export { findEditable, findSelfOrChild } from './helpers/find-within.ts';
