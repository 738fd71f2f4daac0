// What a package's own licence files do not tell.

export interface Notice {
  title: string;
  /** Who holds the copyright. */
  holder: string;
  /** The name of a file in licences/. */
  licence: string;
}

/** For packages that ship no licence file. Each is as the package's manifest or README states it. */
export const WITHOUT_FILE: Record<string, Omit<Notice, 'title'>> = {
  '@teppeis/multimaps': { holder: 'Teppei Sato', licence: 'MIT' },
  'broccoli-output-wrapper': { holder: 'Sparshith NR', licence: 'MIT' },
  'can-symlink': { holder: 'raytiley', licence: 'MIT' },
  'client-only': { holder: 'the authors of client-only', licence: 'MIT' },
  'ensure-posix-path': { holder: 'Stefan Penner', licence: 'ISC' },
  'fs-merger': { holder: 'Sparshith NR', licence: 'MIT' },
  heimdalljs: { holder: 'the authors of heimdalljs', licence: 'MIT' },
  'matcher-collection': { holder: 'Stefan Penner', licence: 'ISC' },
  'rrweb-snapshot': { holder: '2018 the rrweb contributors and SmartX Inc.', licence: 'MIT' },
  'underscore.string': { holder: '2011 Esa-Matti Suuronen', licence: 'MIT' },
  yadda: { holder: 'Stephen Cresswell', licence: 'Apache-2.0' },
};

/**
 * The packages whose code lies in the files of another. They are this folder's devDependencies only
 * for their notices. Their own dependencies are taken to be embedded too.
 */
export const EMBEDDED_PACKAGES: Record<string, string[]> = {
  '@cucumber/html-formatter': ['@cucumber/react-components', 'react', 'react-dom'],
  chai: ['assertion-error', 'check-error', 'deep-eql', 'loupe', 'pathval'],
  ivya: ['playwright-core'],
  'rrweb-snapshot': ['nanoid', 'picocolors', 'postcss'],
};

/** The same, for code that is not on npm. */
export const EMBEDDED_CODE: Record<string, Notice[]> = {
  'content-tag': [
    { title: 'SWC, in content-tag', holder: 'the SWC contributors', licence: 'Apache-2.0' },
  ],
};
