export * from './dom/actions.ts';
export * from './dom/find.ts';
export * from './dom/find-editable.ts';
export * from './dom/find-input-for-label-with-text.ts';
export * from './dom/find-self-or-child.ts';
