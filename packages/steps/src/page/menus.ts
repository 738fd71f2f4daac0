// A menu is opened by a control, which a step seldom names.
import { controlOf, currentPage, quote, type Target } from '@ember-yadda/core/step-kit';
import { STATES } from './states.ts';

function openerOf(name: string): Target {
  const labels = [
    `the ${quote(`${name} menu`)} button`,
    `the ${quote(name)} menu button`,
    ...(/^\w+(?:[ -]\w+)*$/.test(name) ? [`${name.replaceAll(' ', '-')}-menu`] : []),
    `the ${quote(name)} button`,
  ];
  const targets = labels.map((label) => currentPage().find(label));
  return targets.find((target) => target.all().length > 0) ?? targets.at(-1)!;
}

/** None for a control that does not tell. */
const isExpanded = (control: HTMLElement): boolean | undefined =>
  control.matches(STATES.expanded.holders) ? STATES.expanded.isIn(control) : undefined;

export async function openMenu(name: string): Promise<void> {
  const page = currentPage();
  const control = controlOf(openerOf(name).element());
  if (isExpanded(control) || control.role === 'menu')
    throw new Error(`The ${quote(name)} menu is already open.`);
  await page.click(control);
  await page.scenario.eventually(() => {
    if (control.isConnected && isExpanded(control) === false)
      throw new Error(
        `The button of the ${quote(name)} menu was clicked, but the menu did not open: the button is still collapsed.`,
      );
  });
}
