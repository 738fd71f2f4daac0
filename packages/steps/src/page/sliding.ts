// Moves an ARIA slider or spin button to a value, by its keys.
import { currentPage, describeElement, quote } from '@ember-yadda/core/step-kit';
import { readGauge } from './values.ts';

/** For a value that is given by its text, where no number tells the way. */
const MOST_STEPS = 200;

/** Each pair is used until the value is reached or passed, so the large steps come first. */
const KEYS = [
  ['PageUp', 'PageDown'],
  ['ArrowUp', 'ArrowDown'],
  ['ArrowRight', 'ArrowLeft'],
] as const;

export async function slideTo(slider: HTMLElement, text: string): Promise<void> {
  const page = currentPage();
  const [name, wanted] = [describeElement(slider), text.trim() === '' ? NaN : Number(text)];
  const now = (): number => Number(slider.ariaValueNow);
  const isThere = (): boolean => now() === wanted || slider.ariaValueText === text;
  /** Tells how far it has moved. */
  const press = async (key: string): Promise<number> => {
    const before = now();
    await page.press(key, { element: slider });
    return now() - before;
  };
  const [least, most] = [slider.ariaValueMin ?? -Infinity, slider.ariaValueMax ?? Infinity].map(
    Number,
  );
  if (wanted < least! || wanted > most!)
    throw new Error(`${text} is out of range: ${name} goes from ${least} to ${most}.`);
  if (slider.ariaReadOnly === 'true')
    throw new Error(`The value of ${name} cannot be changed: it is read-only.`);

  await page.focus(slider);
  if (Number.isNaN(wanted)) {
    for (const key of ['ArrowUp', 'ArrowDown'])
      for (let steps = 0; steps < MOST_STEPS && !isThere(); steps++)
        if ((await press(key)) === 0) break;
  } else {
    for (const [up, down] of KEYS) {
      const side = Math.sign(wanted - now());
      const isShort = (): boolean => (wanted - now()) * side > 0;
      while (isShort()) if (!((await press(side > 0 ? up : down)) * side > 0)) break;
    }
  }
  if (!isThere())
    throw new Error(
      `The arrow keys do not bring ${name} to ${quote(text)}. It has stopped at ${quote(readGauge(slider).at(-1))}.`,
    );
}
