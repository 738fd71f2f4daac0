export { generateTestModule, type GenerateSettings } from './generate/generate-test-module.ts';
export type { GeneratedModule } from './generate/module-writer.ts';
export type { Options } from '../shared/model/options.ts';
export { readFeature, type Reading } from './read/read-feature.ts';
