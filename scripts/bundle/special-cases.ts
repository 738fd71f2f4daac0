// What particular libraries need in order to be bundled.
import type { Plugin } from 'rolldown';

/** Left for Node to load: oxc's native code, and the native add-ons that ws does without. */
export const NATIVE = [
  /^@oxc-(?:parser|resolver)\/binding-/,
  /\.(?:node|wasi\.cjs)$/,
  'bufferutil',
  'utf-8-validate',
];

/** The files that a library reads, by their paths from its code, which lies in `folder`. */
export const ASSETS: Record<string, { folder: string; paths: string[] }> = {
  '@cucumber/html-formatter': {
    folder: 'dist/src',
    paths: ['../main.css', '../main.js', 'icon.url', 'index.mustache'],
  },
  'content-tag': { folder: 'pkg/node', paths: ['content_tag_bg.wasm'] },
};

/** The libraries whose types our public types mention. */
export const PUBLIC_TYPES = ['@cucumber/gherkin', '@cucumber/messages'];

// All that user-event takes from @testing-library/dom is two hooks for React's sake.
const DOM_STAND_IN = `const call = (work) => work();
export const getConfig = () => ({ eventWrapper: call, asyncWrapper: call });`;

const replacing = (name: string, from: string, to: string): Plugin => ({
  name: `patch-${name}`,
  transform: {
    filter: { id: new RegExp(`/node_modules/${name}/`) },
    handler: (code) => code.replace(from, to),
  },
});

export const PATCHES: Plugin[] = [
  {
    name: 'testing-library-dom',
    resolveId: { filter: { id: /^@testing-library\/dom$/ }, handler: () => '\0dom' },
    load: { filter: { id: /^.dom$/ }, handler: () => DOM_STAND_IN },
  },
  // This one read of ivya's options would keep its whole selector engine in the bundle.
  replacing('ivya', 'Ivya.options.browser !== "webkit"', 'true'),
  // webpack warns of any `require` that is not a plain call.
  replacing('chai-dom', "typeof require === 'function' && ", ''),
  // fdir would load the app's picomatch, for a method that tinyglobby does not call.
  replacing('fdir', '__require.resolve("picomatch");\n\tpm = __require("picomatch");', ''),
];

/** Folders of a package's `dist` that run in a browser by themselves. Each becomes one script, with its libraries. */
export const PAGE_SCRIPTS: Record<string, string[]> = {
  '@ember-yadda/cli': ['trace/recorder', 'trace/viewer'],
};
