import { readFeature, type Options } from '@ember-yadda/core/compiler';
import { browserLink } from '@ember-yadda/core/testem';

// In full, so that an option which a later release adds cannot be a required one.
const options: Options = {
  language: 'en',
  dialect: 'auto',
  framework: 'qunit',
  strict: true,
  realistic: true,
  plurals: 'singular',
  stepTimeout: 1000,
  waitTimeout: 500,
  leftPlaceholderChar: '[',
  rightPlaceholderChar: ']',
};

readFeature(new Uint8Array(), 'tests/a.feature', { ...options, plurals: 'as-written' });

// A server needs no more than this.
browserLink({ post: (path: string, handler: unknown) => [path, handler] });
