// These come in some 300 modules, which would add seconds to every app's test build. So
// scripts/bundle-libraries.js replaces this file's output with the parts that it names.
export { userEvent, type UserEvent } from '@testing-library/user-event';
export { beginAriaCaches, endAriaCaches, getAriaRole, getElementAccessibleName } from 'ivya/utils';
export { focusable, tabbable } from 'tabbable';
