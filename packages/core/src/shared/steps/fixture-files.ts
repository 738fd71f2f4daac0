// The files that the build has read for the features, by their path as a step writes it.

export const FIXTURES = 'tests/fixtures';

export interface FixtureFile {
  base64?: string;
  /** Why it could not be read. */
  problem?: string;
}

export const fixtureFiles = new Map<string, FixtureFile>();
