// Our own request, for an editor's list of tests. Editors' extensions are released apart from
// the server, so these shapes may gain fields and must never change.

export const LIST_TESTS = 'ember-yadda/tests';

export interface ListTestsParams {
  /** A feature, or the app's package.json for all of its features. */
  uri: string;
}

export interface ListedTest {
  name: string;
  /** Counts from 1, and selects it as `PATH:LINE`. */
  line: number;
  lastLine: number;
  /** None for what runs as one test. Its name is then that of its pickle in a run's messages. */
  children?: ListedTest[];
}

export interface ListedFeature extends ListedTest {
  /** From the app's root: the `uri` of its pickles. */
  path: string;
  children: ListedTest[];
  /** Why it cannot be read. */
  error?: string;
}
