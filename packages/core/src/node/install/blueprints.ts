// What the folders under blueprints/ hand to ember-cli.
import { posix } from 'node:path';
import { camelize, humanize } from 'inflection';
import { AppFacts } from './app-facts.ts';
import {
  addPackages,
  printInstructions,
  writeFiles,
  type BlueprintOptions,
} from './apply-changes.ts';
import type { Change } from './change.ts';
import { missingPackages } from './companions.ts';
import { featureText, SET_UPS, type TestType } from './feature-text.ts';
import { planInstall } from './plan-install.ts';
import { composeHashes, removeHash, type Hash } from './shared-steps.ts';

interface GeneratorOptions extends BlueprintOptions {
  entity: { name: string };
  type: string;
}

type Tokens = Record<string, (variables: { locals: Record<string, string> }) => string>;

const appOf = ({ project, typescript, isTypeScriptProject }: BlueprintOptions): AppFacts =>
  new AppFacts(project.root, typescript ?? (isTypeScriptProject || undefined));

function refuse(message: string): never {
  throw Object.assign(new Error(message), { isSilentError: true });
}

/** The name in the spelling of Ember's files, with no extension and no way out of its folder. */
function fileNameOf(name: string | undefined, example: string): string {
  const parts = (name ?? '')
    .replace(/\.(?:feature|[jt]s)$/, '')
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1-$2')
    .replace(/[ _]/g, '-')
    .toLowerCase()
    .split('/');
  if (parts.every((part) => /^[\p{L}\d][\p{L}\p{M}\d.-]*$/u.test(part))) return parts.join('/');
  return refuse(`Give a name of letters, digits, dashes and slashes: ember generate ${example}`);
}

async function apply(changes: Change[], options: BlueprintOptions): Promise<void> {
  await writeFiles(changes, options);
  printInstructions(changes, options);
}

export const defaultBlueprint = {
  description: 'Sets an app up for feature files.',
  anonymousOptions: [],
  normalizeEntityName: (): string => 'ember-yadda',

  async afterInstall(options: BlueprintOptions): Promise<void> {
    const app = appOf(options);
    const changes = planInstall(app);
    const packages = missingPackages(app);
    await writeFiles(changes, options);
    try {
      await addPackages(packages, options);
    } finally {
      // Last, where they are seen.
      printInstructions(changes, options);
    }
  },
};

export const featureBlueprint = {
  description: 'Generates a feature file.',
  availableOptions: [{ name: 'type', type: String, default: 'acceptance' }],
  normalizeEntityName: (name?: string): string => fileNameOf(name, 'feature posts/editing'),
  fileMapTokens: (): Tokens => ({ __type__: ({ locals }) => locals['type']! }),

  locals(options: GeneratorOptions): Record<string, string> {
    const { type, entity } = options;
    if (!Object.hasOwn(SET_UPS, type)) {
      refuse(`--type cannot be "${type}". It must be one of ${Object.keys(SET_UPS).join(', ')}.`);
    }
    const title = humanize(entity.name.replace(/[/-]/g, '_'));
    return { type, text: featureText(appOf(options), type as TestType, title, entity.name) };
  },
};

function hashOf({ entity }: GeneratorOptions): Hash {
  const words = entity.name.replace(/-steps$/, '').replace(/[/.-]/g, '_');
  return {
    name: `${camelize(words, true).replace(/^\d/, '_$&')}Steps`,
    specifier: `./${posix.join('steps', entity.name)}`,
  };
}

export const stepsBlueprint = {
  description: 'Generates a file for step definitions, and adds it to tests/yadda/steps.',
  normalizeEntityName: (name?: string): string => fileNameOf(name, 'steps auth'),
  fileMapTokens: (): Tokens => ({ __extension__: ({ locals }) => locals['extension']! }),

  locals(options: GeneratorOptions): Record<string, string> {
    const app = appOf(options);
    // A twin in the other language would make the import ambiguous.
    const existing = app.script(`tests/yadda/steps/${options.entity.name}`);
    return { extension: existing ? posix.extname(existing).slice(1) : app.extension };
  },

  afterInstall: (options: GeneratorOptions): Promise<void> =>
    apply(composeHashes(appOf(options), [hashOf(options)]), options),

  afterUninstall: (options: GeneratorOptions): Promise<void> =>
    apply(removeHash(appOf(options), hashOf(options)), options),
};
