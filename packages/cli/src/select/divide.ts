import type { Case, FeatureFile } from './app-features.ts';

const PIECES_PER_SHARE = 4;

export function byFile(cases: Case[]): Map<FeatureFile, Case[]> {
  const groups = new Map<FeatureFile, Case[]>();
  for (const one of cases) {
    if (!groups.has(one.file)) groups.set(one.file, []);
    groups.get(one.file)!.push(one);
  }
  return groups;
}

const weightOf = (cases: Case[]): number =>
  cases.reduce((sum, { scenario }) => sum + 1 + scenario.steps.length, 0);

/**
 * Shares of about the same number of steps, the same on every machine, each in the given order.
 * A feature stays whole unless it is too large for that.
 */
export function divide(cases: Case[], count: number): Case[][] {
  const size = Math.ceil(cases.length / (count * PIECES_PER_SHARE));
  const pieces = [...byFile(cases).values()].flatMap((group) =>
    Array.from({ length: Math.ceil(group.length / size) }, (_, at) =>
      group.slice(at * size, (at + 1) * size),
    ),
  );
  const shares = Array.from({ length: Math.min(count, pieces.length) }, () => ({
    weight: 0,
    members: new Set<Case>(),
  }));
  for (const piece of pieces.sort((a, b) => weightOf(b) - weightOf(a))) {
    const lightest = shares.reduce((best, share) => (share.weight < best.weight ? share : best));
    lightest.weight += weightOf(piece);
    for (const one of piece) lightest.members.add(one);
  }
  return shares.map(({ members }) => cases.filter((one) => members.has(one)));
}
