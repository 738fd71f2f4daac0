// Kept beside the hashes, not in them, so that it survives spreading, picking and filtering.
import type { Dictionary, StepHash } from './step-hash.ts';
import { wholeKey } from './whole-key.ts';

export interface Origin {
  package?: string;
  terms?: Dictionary;
  retry?: boolean;
}

const ofFunctions = new WeakMap<object, Origin>();
const ofAliases = new Map<string, Origin>();
/** A spread drops the step that it replaces, so only the key is left to find its origin by. */
const ofPackageKeys = new Map<string, Origin>();

const aliasId = (key: string, target: string): string => `${key}\0${target}`;

export function originOf(key: string, value: StepHash[string]): Origin | undefined {
  return typeof value === 'string' ? ofAliases.get(aliasId(key, value)) : ofFunctions.get(value);
}

/** The origin of the package's step that an app's definition with this key replaces. */
export function replacedOriginOf(key: string, value: StepHash[string]): Origin | undefined {
  return originOf(key, value)?.package ? undefined : ofPackageKeys.get(wholeKey(key));
}

export function recordOrigin(hash: StepHash, origin: Origin): void {
  for (const [key, value] of Object.entries(hash)) {
    // A hash that spreads a package's steps does not take them over.
    const kept = originOf(key, value) ?? origin;
    if (typeof value === 'string') ofAliases.set(aliasId(key, value), kept);
    else if (typeof value === 'function') ofFunctions.set(value, kept);
    if (origin.package && kept.package) ofPackageKeys.set(wholeKey(key), kept);
  }
}

/** For the CLI, which reads several steps files in one process, and reads them again after an edit. */
export function forgetOriginsOfKeys(): void {
  ofAliases.clear();
  ofPackageKeys.clear();
}
