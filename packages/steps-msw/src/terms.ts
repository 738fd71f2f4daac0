import { options as ofMirage, type Options } from '../../steps-mirage/src/terms.ts';

export const options: Options = { ...ofMirage, package: '@ember-yadda/steps-msw' };
