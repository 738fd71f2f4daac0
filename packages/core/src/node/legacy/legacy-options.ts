// ember-cli-yadda's options, which stand in the app's build file.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Node } from '@babel/types';
import { OptionsError, type Options } from '../../shared/model/options.ts';
import { isNamed, propertyOf, Script } from '../syntax/script.ts';

const NAMES = ['language', 'leftPlaceholderChar', 'rightPlaceholderChar'] as const;
const BUILD_FILES = ['js', 'cjs', 'mjs', 'ts'].map((extension) => `ember-cli-build.${extension}`);

/** Such a suite's features are all in Yadda's dialect. */
export function legacyDefaults(appRoot: string): Partial<Options> {
  const hasAnnotationsFile = ['js', 'ts'].some((extension) =>
    existsSync(join(appRoot, 'tests', 'helpers', `yadda-annotations.${extension}`)),
  );
  return hasAnnotationsFile ? { dialect: 'yadda' } : {};
}

/** The part of `yaddaOptions` that ember-cli-yadda paid attention to. */
export function pickLegacyOptions(yaddaOptions: Partial<Options> = {}): Partial<Options> {
  return Object.fromEntries(NAMES.map((name) => [name, yaddaOptions[name] || undefined]));
}

/** For Vite and the CLI, which do not run the build file. */
export function readLegacyOptions(appRoot: string): Partial<Options> {
  const file = BUILD_FILES.find((name) => existsSync(join(appRoot, name)));
  const code = file ? readFileSync(join(appRoot, file), 'utf8') : '';
  if (!code.includes('yaddaOptions')) return {};
  try {
    return optionsIn(new Script(code));
  } catch (cause) {
    throw new OptionsError(
      `${file}: "yaddaOptions" cannot be read: ${(cause as Error).message}\nMove these options to "ember-yadda" in package.json.`,
      { cause },
    );
  }
}

function optionsIn(script: Script): Partial<Options> {
  const mentions = script.nodes.flatMap((node): Node[] => {
    if (node.type === 'ObjectProperty' && isNamed(node.key, 'yaddaOptions')) return [node.value];
    return node.type === 'MemberExpression' && isNamed(node.property, 'yaddaOptions') ? [node] : [];
  });
  if (!mentions[0]) return {};
  const options = script.resolve(mentions[0]);
  if (
    mentions.length > 1 ||
    options.type !== 'ObjectExpression' ||
    options.properties.some((property) => property.type !== 'ObjectProperty' || property.computed)
  ) {
    throw new Error('it is not one plain object.');
  }
  const entries = NAMES.flatMap((name) => {
    const property = propertyOf(options, name);
    if (!property) return [];
    const value = script.text(property.value);
    if (value === undefined) throw new Error(`"${name}" is not a plain string.`);
    return [[name, value] as const];
  });
  return Object.fromEntries(entries);
}
