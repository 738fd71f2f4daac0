// The kinds of element that a label can name, in plain words.
import { EVERYDAY_ROLES, type RoleRules } from './everyday-roles.ts';

/** A phrase, then the ARIA roles that it covers where they are not just the phrase without spaces. */
const KINDS = `alert, alert dialog, application, article, banner, block quote, button, caption,
  cell: cell gridcell, checkbox, code, column header, combo box, complementary, content info,
  definition, deletion, dialog: dialog alertdialog, directory, document, emphasis, feed, field,
  figure, footer: contentinfo, form, grid, grid cell, group, heading, image: img, img, insertion,
  link, list, list box, list item, log, main, mark, marquee, math, menu, menu bar,
  menu item: menuitem menuitemcheckbox menuitemradio, menu item checkbox, menu item radio, meter,
  navigation, note, option, paragraph, progress bar, radio, radio button: radio, radio group, region,
  row, row group, row header, scroll bar, search, search box, separator, slider, spin button, status,
  strong, subscript, superscript, switch, tab, tab list, tab panel, table: table grid treegrid,
  table cell: cell gridcell, table row: row, term, text box, time, timer, toolbar, tooltip, tree,
  tree grid, tree item`;

export interface Role extends RoleRules {
  phrase: string;
  /** Whether it is one of the everyday words, which came with the third edition. */
  isEveryday?: boolean;
}

export const ROLES: Role[] = KINDS.split(/,\s+/).map((kind) => {
  const [phrase = '', aria = phrase.replaceAll(' ', '')] = kind.split(': ');
  return { phrase, aria: aria.split(' ') };
});

export const ALL_ROLES: Role[] = [
  ...ROLES,
  ...EVERYDAY_ROLES.flatMap(([phrases, rules]) =>
    phrases.split(', ').map((phrase) => ({ ...rules, phrase, isEveryday: true })),
  ),
];

export function pluralOf(phrase: string): string {
  return /(?:[sx]|ch)$/.test(phrase) ? `${phrase}es` : `${phrase.replace(/y$/, 'ie')}s`;
}

const squeezed = (words: string): string => words.replace(/[ -]/g, '');

const BY_SPELLING = new Map(
  ALL_ROLES.flatMap((role) =>
    [role.phrase, pluralOf(role.phrase)].map((words) => [squeezed(words), role] as const),
  ),
);

/** In lower case, singular or plural, and with its words apart, dashed or joined. */
export function roleNamed(words: string): Role | undefined {
  return BY_SPELLING.get(squeezed(words));
}

/** The plainest phrase for an ARIA role. */
export function phraseFor(aria: string): string | undefined {
  if (aria === 'radio') return 'radio button';
  return ROLES.find((role) => role.aria[0] === aria)?.phrase;
}
