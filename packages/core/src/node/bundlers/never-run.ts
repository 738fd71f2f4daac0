// A feature that the build does not pick up would pass in silence, so the test build stops instead.
import { posix } from 'node:path';
import type { AppBuild } from './compile-file.ts';
import { findFeatures } from './find-features.ts';
import { unloadedFeatures } from './test-globs.ts';

/** Set by the Vite plugin. Embroider runs the addons in a child process, which inherits it. */
export const PLUGIN_FLAG = 'EMBER_YADDA_VITE_PLUGIN';

export const PLUGIN_IMPORT = "import emberYadda from '@ember-yadda/core/vite';";
export const PLUGIN_EDIT = `  ${PLUGIN_IMPORT}\n  plugins: [emberYadda(), /* the others */]`;

const LISTED = 5;

/** Without their dots. */
export function extensionsOf(features: string[]): string[] {
  return [...new Set(features.map((path) => posix.extname(path).slice(1)))];
}

export function globEdit(extensions: string[]): string {
  const ending = extensions.length > 1 ? `{${extensions.join(',')}}` : extensions.join('');
  return `  import.meta.glob("./**/*.${ending}", { eager: true });`;
}

function report(features: string[], cause: string): string | undefined {
  if (features.length === 0) return undefined;
  const more = features.length > LISTED ? [`and ${features.length - LISTED} more`] : [];
  const list = [...features.slice(0, LISTED), ...more].map((line) => `  ${line}`).join('\n');
  return `ember-yadda: these features would never run:\n${list}\n\n${cause}\n`;
}

export function missingPluginReport({ root, options }: AppBuild): string | undefined {
  return report(
    findFeatures(root, options),
    `Nothing in this build compiles them. On Vite, add the plugin to the Vite config:\n${PLUGIN_EDIT}`,
  );
}

export function missingGlobReport({ root, options }: AppBuild): string | undefined {
  const unloaded = unloadedFeatures(root, findFeatures(root, options));
  return report(
    unloaded,
    `The test page does not load them. In tests/index.html, add this beside the glob for the other tests:\n${globEdit(extensionsOf(unloaded))}\n\n` +
      'To leave a file out on purpose, give the glob a negative pattern, such as "!./drafts/**".',
  );
}
