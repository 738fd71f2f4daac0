// Kept beside the hashes, not in them, so that it survives spreading, picking and filtering.
import type { Dictionary, StepHash } from './step-hash.ts';

export interface Origin {
  package?: string;
  terms?: Dictionary;
  retry?: boolean;
}

const ofFunctions = new WeakMap<object, Origin>();
const ofAliases = new Map<string, Origin>();

const aliasId = (key: string, target: string): string => `${key}\0${target}`;

export function originOf(key: string, value: StepHash[string]): Origin | undefined {
  return typeof value === 'string' ? ofAliases.get(aliasId(key, value)) : ofFunctions.get(value);
}

export function recordOrigin(hash: StepHash, origin: Origin): void {
  for (const [key, value] of Object.entries(hash)) {
    // A hash that spreads a package's steps does not take them over.
    if (originOf(key, value)) continue;
    if (typeof value === 'string') ofAliases.set(aliasId(key, value), origin);
    else if (typeof value === 'function') ofFunctions.set(value, origin);
  }
}

/** For the language server, which reads the same aliases again after each edit. */
export function forgetAliasOrigins(): void {
  ofAliases.clear();
}
