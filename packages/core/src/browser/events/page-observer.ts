// Follows the plan of `ember-yadda test`, and sends back what happens.
import { failuresIn } from '../../shared/events/attempt-report.ts';
import type { Feature } from '../../shared/model/feature.ts';
import type { Observer } from './observer.ts';
import { snapshotPage } from './page-snapshot.ts';
import { fingerprintOf, type PageConnection } from '../../shared/events/protocol.ts';
import { toSentAttempt, toSentFailure } from './send-attempt.ts';

function withScenariosAt(lines: number[], feature: Feature): Feature {
  const byLine = new Map(feature.scenarios.map((scenario) => [scenario.line, scenario]));
  return { ...feature, scenarios: lines.flatMap((line) => byLine.get(line) ?? []) };
}

function definitionSender(connection: PageConnection): Observer['libraryLoaded'] {
  const features = new Set<string>();
  const sent = new Set<string>();
  return ({ path }, library) => {
    if (features.has(path)) return;
    features.add(path);
    const keys = library.keys().filter((key) => !sent.has(key));
    for (const key of keys) sent.add(key);
    const definitions = keys.map((key) => ({ key, package: library.packageOf?.(key) }));
    if (keys.length > 0) connection.send({ type: 'definitions', definitions });
  };
}

function pageObserver(connection: PageConnection): Observer {
  const { features, retries, bail, detailed, stops } = connection.plan;
  const planned = new Map(features.map((feature) => [feature.path, feature]));
  // Features load in the build's order, and are defined in the plan's.
  const awaited = [...planned.keys()];
  const loaded = new Map<string, () => void>();

  return {
    retries,
    recorder: connection.recorder,
    ...(detailed && { snapshot: snapshotPage, libraryLoaded: definitionSender(connection) }),
    ...(stops.length > 0 && { prompt: connection }),

    featureLoaded(feature, define) {
      const { path } = feature;
      const plan = planned.get(path);
      if (!plan) return;
      const isStale = !plan.replacement && fingerprintOf(feature) !== plan.fingerprint;
      connection.send({ type: 'loaded', path, isStale });
      loaded.set(path, () => {
        if (!isStale) define(withScenariosAt(plan.lines, plan.replacement ?? feature));
      });
      while (loaded.has(awaited[0] ?? '')) loaded.get(awaited.shift()!)!();
    },

    allFeaturesLoaded() {
      for (const path of awaited.splice(0)) loaded.get(path)?.();
    },

    reasonToSkip: () => (connection.hasBailed ? '--bail' : undefined),

    attemptFinished({ path }, { line }, report) {
      if (bail && report.status === 'failed' && !report.willBeRetried) connection.hasBailed = true;
      const records = [report.before, ...report.steps].map(({ record }) => record);
      const hasTrouble = report.attempt > 0 || failuresIn(report).length > 0;
      const trace = connection.recorder?.pack(records, hasTrouble);
      const attempt = toSentAttempt(report, detailed);
      connection.send({ type: 'attempt', path, line, attempt, trace });
    },

    featureFailed(path, failure) {
      if (!planned.has(path)) return;
      connection.send({ type: 'feature-failed', path, failure: toSentFailure(failure) });
    },
  };
}

/** Undefined unless the command has started this page. */
export function observerOfPage(): Observer | undefined {
  const { emberYaddaRun } = globalThis as { emberYaddaRun?: PageConnection };
  return emberYaddaRun && pageObserver(emberYaddaRun);
}
