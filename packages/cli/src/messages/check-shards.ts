// Whether saved runs belong together, and are all there.
import { UsageError } from '../command-line/usage-error.ts';
import type { Problem } from './run-writer.ts';
import type { SavedRun } from './saved-run.ts';

/** Throws if the runs would count a scenario twice, or disagree on a feature's text. */
export function refuseClashes(runs: SavedRun[]): void {
  const seen = new Map<string, { file: string; value?: string }>();
  for (const { file, envelopes, shard } of runs) {
    const id = envelopes.find(({ testRunStarted }) => testRunStarted)?.testRunStarted?.id;
    const name = shard ? `shard ${shard.index}/${shard.total}` : 'the same run';
    const key = shard ? `${name} ${shard.selection}` : id;
    const twin = key && seen.get(key);
    if (twin) throw new UsageError(`${twin.file} and ${file} both hold ${name}. Leave one out.`);
    if (key) seen.set(key, { file });

    for (const { uri, data } of envelopes.flatMap(({ source }) => source ?? [])) {
      const other = seen.get(uri) ?? { file, value: data };
      if (other.value !== data)
        throw new UsageError(`${other.file} and ${file} ran different versions of ${uri}.`);
      seen.set(uri, other);
    }
  }
}

export function missingShards(runs: SavedRun[]): Problem[] {
  const sets = new Map<string, SavedRun[]>();
  for (const run of runs) {
    const key = run.shard && `${run.shard.total} ${run.shard.selection}`;
    if (key) sets.set(key, [...(sets.get(key) ?? []), run]);
  }
  return [...sets.values()].flatMap((set) => {
    const { total } = set[0]!.shard!;
    const details = [
      `Its scenarios are not in this report, which has ${set.map(({ file }) => file).join(', ')}.`,
      ...(sets.size > 1
        ? [
            'The other files come from runs with different scenarios or a different number of shards.',
          ]
        : []),
    ].join('\n');
    return Array.from({ length: total }, (_, at) => at + 1)
      .filter((index) => !set.some(({ shard }) => shard?.index === index))
      .map((index) => ({ title: `Shard ${index}/${total} is missing.`, details }));
  });
}
