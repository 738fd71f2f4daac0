import type { Options } from '../../shared/model/options.ts';
import type { Vocabulary } from './language/vocabulary.ts';

/** A decoded feature file, and what every stage needs in order to read it. */
export interface Source {
  uri: string;
  text: string;
  lines: readonly string[];
  options: Options;
  vocabulary: Vocabulary;
  newId: () => string;
}

/** The syntax that a file was read in. */
export type Dialect = Exclude<Options['dialect'], 'auto'>;
