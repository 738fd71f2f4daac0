import {
  generateTestModule,
  readFeature,
  type GeneratedModule,
  type GenerateSettings,
  type Options,
  type Reading,
} from '@ember-yadda/core/compiler';
import emberYadda from '@ember-yadda/core/vite';

// In full, so that an option which a later release adds cannot be a required one.
const options: Options = {
  language: 'en',
  dialect: 'auto',
  framework: 'qunit',
  strict: true,
  stepTimeout: 1000,
  leftPlaceholderChar: '[',
  rightPlaceholderChar: ']',
};
const settings: GenerateSettings = {
  options,
  ci: true,
  files: { steps: { path: 'tests/yadda/steps.js', specifier: '../yadda/steps.js' } },
};
const reading: Reading = readFeature(new Uint8Array(), 'tests/a.feature', options);
const { code, map }: GeneratedModule = generateTestModule(reading, settings);

export const texts: (string | undefined)[] = [
  code,
  map,
  reading.uri,
  reading.text,
  reading.dialect,
  reading.language,
  reading.document?.feature?.name,
  reading.pickles[0]?.name,
  reading.errors[0]?.message,
  emberYadda().name,
];
