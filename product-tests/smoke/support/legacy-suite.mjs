import { filesIn } from '../../support/doc-examples.mjs';
import { setYaddaOptions } from './yadda-options.mjs';

export function addLegacySuite(app) {
  app.copy(new URL('../fixtures/legacy', import.meta.url));
  for (const file of Object.entries(filesIn('docs/guides/upgrading.md'))) app.write(...file);
  // The classic app's Mirage set-up, and the route that needs it, are no part of this suite.
  for (const path of ['tests/yadda/annotations.js', 'app/routes/application.js'])
    if (app.exists(path)) app.remove(path);
  setYaddaOptions(app, { leftPlaceholderChar: '{', rightPlaceholderChar: '}' });
  const basket = 'tests/acceptance/shop/basket.feature';
  app.write(basket, app.read(basket).replace(/\[(\w+)\]/g, '{$1}'));
}
