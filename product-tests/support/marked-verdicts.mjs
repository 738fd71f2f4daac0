import { globSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SCENARIO = /^(?: {2}# Fails: (.*)\n)?(?: {2}(@.*)\n)? {2}Scenario: (.*)/gm;

/** The scenarios in a folder. One passes unless a comment above it, `# Fails: …`, has a part of its failure. */
export function scenariosWithVerdicts(folder) {
  return globSync(`${fileURLToPath(folder)}/**/*.feature`)
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(SCENARIO)])
    .map(([, failure, tags = '', title]) => ({
      title,
      tags,
      verdict: failure ? ['not ok', failure] : ['ok'],
    }));
}
