import { defineSteps } from '@ember-yadda/core';
import { check, containsText, listOf, quote } from '@ember-yadda/core/step-kit';
import { notEmpty } from '../checks/check.ts';
import { downloadsOf } from '../page/downloads.ts';
import { attach, attachFixture } from '../page/files.ts';
import { pageOptions } from '../terms.ts';

export const fileActions = defineSteps(
  {
    /**
     * Attaches a file to a file input. The element may also be a button that opens the file picker. The
     * file's MIME type comes from its extension, if that is a common one.
     * @example When I attach a file "notes.txt" with content "Hello" to the Upload-Field
     */
    async 'When I attach a file $string with content $string to $element'(name, content, target) {
      await attach(target, name, content);
    },

    /**
     * Attaches a file from `tests/fixtures`. The file is read at build time, so write its path in the step,
     * not in a variable.
     * @example When I attach the file "photos/ann.png" to "Portrait"
     */
    async 'When I attach the file $string to $element(?#v3)'(path, target) {
      await attachFixture(target, path);
    },
  },
  pageOptions,
);

export const fileChecks = defineSteps(
  {
    /**
     * Checks that a link with the `download` attribute downloaded a file of this name. `containing` looks for
     * a part of the file's text. Nothing is saved to disk.
     * @example Then a file "teas.csv" should have been downloaded containing "Sencha"
     */
    async 'Then a file $string $shouldOrNot have been downloaded(?: containing $string)?(?#v3)'(
      name,
      negated,
      part,
    ) {
      const all = downloadsOf(this);
      const named = all.filter((one) => one.name === name);
      const texts =
        part === undefined ? [] : await Promise.all(named.map(({ readText }) => readText()));
      const holds =
        part === undefined
          ? named.length > 0
          : texts.some((text) => containsText(text, notEmpty(part)));
      check(holds, negated, {
        subject: `a file ${quote(name)}`,
        claim: `have been downloaded${part === undefined ? '' : ` containing ${quote(part)}`}`,
        found:
          texts.length > 0
            ? `it begins with ${quote(texts.at(-1)!.slice(0, 300))}`
            : `the downloads are: ${listOf(all.map((one) => quote(one.name)))}`,
      });
    },
  },
  pageOptions,
);
