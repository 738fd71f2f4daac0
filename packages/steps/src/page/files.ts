// Puts files into a file input.
import { currentPage, readFixture, type Target } from '@ember-yadda/core/step-kit';
import { controlMatching } from './controls.ts';

const MEDIA_TYPES = new Map([
  ['csv', 'text/csv'],
  ['gif', 'image/gif'],
  ['html', 'text/html'],
  ['jpeg', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['json', 'application/json'],
  ['md', 'text/markdown'],
  ['mp3', 'audio/mpeg'],
  ['mp4', 'video/mp4'],
  ['pdf', 'application/pdf'],
  ['png', 'image/png'],
  ['svg', 'image/svg+xml'],
  ['txt', 'text/plain'],
  ['webp', 'image/webp'],
  ['xml', 'text/xml'],
  ['zip', 'application/zip'],
]);

function fileInputOrButton(element: HTMLElement): HTMLElement {
  const isButton = element.matches('button, [role=button], a, input[type=button]');
  const selector = 'input[type=file]';
  return isButton && !element.querySelector(selector)
    ? element
    : controlMatching(element, selector);
}

export async function attach(target: Target, name: string, content: BlobPart): Promise<void> {
  const type = MEDIA_TYPES.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
  const file = new File([content], name, { type });
  await target
    .preferring()
    .refine(fileInputOrButton)
    .use((one) => currentPage().attach(one, [file]));
}

export function attachFixture(target: Target, path: string): Promise<void> {
  return attach(target, path.split('/').at(-1)!, readFixture(path));
}
