// The kinds of element that a label can name, in plain words.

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

export interface Role {
  phrase: string;
  /** `field` is ours, and stands for any form control. */
  aria: string[];
}

export const ROLES: Role[] = KINDS.split(/,\s+/).map((kind) => {
  const [phrase = '', aria = phrase.replaceAll(' ', '')] = kind.split(': ');
  return { phrase, aria: aria.split(' ') };
});

export function pluralOf(phrase: string): string {
  return /(?:[sx]|ch)$/.test(phrase) ? `${phrase}es` : `${phrase.replace(/y$/, 'ie')}s`;
}

const squeezed = (words: string): string => words.replace(/[ -]/g, '');

const BY_SPELLING = new Map(
  ROLES.flatMap((role) =>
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
