// The parts of libraries that the browser's code uses. The build bundles them: see scripts/bundle.
export { userEvent, type UserEvent } from '@testing-library/user-event';
export { beginAriaCaches, endAriaCaches, getAriaRole, getElementAccessibleName } from 'ivya/utils';
export { focusable, tabbable } from 'tabbable';
