// What people call elements, besides the ARIA roles. To add a word, add it to a line or add a line.

export interface RoleRules {
  /** `field` stands for any form control, `control` also for buttons and links, and `any` for all. */
  aria: string[];
  /** Elements that count whatever their role. */
  css?: string;
  /** Elements that count only where no other does. */
  otherwise?: string;
  /** Elements that never count, nor do those around them. */
  except?: string;
  /** Alone, the word is too vague, and stays the name of an attribute. */
  needsName?: boolean;
  /** It goes by any part of its text, and does not count while it has none. */
  isMessage?: boolean;
}

const withClass = (words: string): string =>
  words
    .split(' ')
    .flatMap((word) => [`[class~=${word} i]`, `[class*=-${word} i]`, `[class*=${word}- i]`])
    .join();
const notOnForms = (css: string): string => `:is(${css}):not(form, :has(input, select, textarea))`;

const ERROR = notOnForms(`${withClass('error errors danger')}, .invalid-feedback`);
const SUCCESS = withClass('success');
const WARNING = withClass('warning');
const TOAST = '.toast, .snackbar, .notification, .flash, .flash-message, .notice, .alert';
const NO_CONTROL = ':not(a, button, [role=button])';
const LIVE = ['alert', 'status'];

const messagesOf = (word: string): string =>
  ['message', 'notification', 'toast', 'alert'].map((noun) => `${word} ${noun}`).join(', ');

function headingsOf(level: number): [string, RoleRules] {
  const css = `h${level}:not([aria-level], [role]), :is(h1, h2, h3, h4, h5, h6, [role=heading])[aria-level="${level}"]`;
  return [`h${level}, level ${level} heading`, { aria: [], css }];
}

// prettier-ignore
export const EVERYDAY_ROLES: [phrases: string, RoleRules][] = [
  ['modal, modal dialog, modal window, dialog box', { aria: ['dialog', 'alertdialog'], otherwise: '.modal' }],
  ['header, page header', { aria: ['banner'], otherwise: 'header' }],
  ['page footer', { aria: ['contentinfo'] }],
  ['sidebar', { aria: ['complementary'], otherwise: 'aside, .sidebar, #sidebar' }],
  ['nav, nav bar, navigation bar, navigation menu', { aria: ['navigation'] }],
  ...[1, 2, 3, 4, 5, 6].map(headingsOf),

  [`error, ${messagesOf('error')}`, { aria: ['alert'], css: `:is(${ERROR})${NO_CONTROL}`, except: `${SUCCESS}, ${withClass('info')}`, isMessage: true }],
  [messagesOf('success'), { aria: LIVE, css: `:is(${notOnForms(SUCCESS)})${NO_CONTROL}`, except: `${ERROR}, ${WARNING}`, isMessage: true }],
  [`warning, ${messagesOf('warning')}`, { aria: ['alert'], css: `:is(${notOnForms(WARNING)})${NO_CONTROL}`, except: `${SUCCESS}, ${ERROR}`, isMessage: true }],
  ['toast, toast message, toast alert, notification, snackbar, flash message, alert message, status message', { aria: LIVE, css: TOAST, isMessage: true }],
  ['message', { aria: ['any'], needsName: true, isMessage: true }],

  ['input, input field, input box, form field', { aria: ['field'] }],
  ['text field, text input', { aria: ['textbox', 'searchbox'], css: 'input[type=password]' }],
  ['text area', { aria: [], css: 'textarea' }],
  ['search input, search field, search bar', { aria: ['searchbox'], otherwise: ':is(search, [role=search]) :is(input:not([type]), input[type=text])' }],
  ['drop down, drop down list, select, select box, select field, select list', { aria: ['combobox', 'listbox'], otherwise: '[aria-haspopup]:not([aria-haspopup=false])' }],
  ['box', { aria: ['checkbox'], needsName: true }],
  ['toggle', { aria: ['switch'], otherwise: 'input[type=checkbox], [aria-pressed]' }],
  ['submit button', { aria: [], css: 'input[type=submit], button[type=submit], form button:not([type])' }],
  ['menu button', { aria: [], css: '[aria-haspopup]:not([aria-haspopup=false])' }],
  ['picture, photo, icon', { aria: ['img'], needsName: true }],

  ['label', { aria: [], css: 'label', needsName: true }],
  ['item', { aria: ['listitem', 'menuitem', 'treeitem'], needsName: true }],
  ['section, field set', { aria: ['region', 'group'], css: 'section', otherwise: 'article, aside, nav, form, [role=tabpanel]', needsName: true }],
  ['control', { aria: ['control'], needsName: true }],
  ['element', { aria: ['any'], needsName: true }],
];
