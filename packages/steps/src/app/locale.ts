// ember-intl's locale. Its service is known by its shape, so that an app without it need not have it.
import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, listOf, quote } from '@ember-yadda/core/step-kit';
import { isAboutToVisit, routerOf } from '../page/history.ts';

interface Intl {
  primaryLocale: string;
  locales: string[];
  setLocale(locales: string[]): void;
}

const wanted = new WeakMap<ScenarioContext, string>();

function intlOf({ owner }: ScenarioContext): Intl {
  const intl = owner.lookup('service:intl') as Partial<Intl> | undefined;
  if (intl?.setLocale) return intl as Intl;
  throw new Error(
    'The locale steps need ember-intl, but the app does not have its "intl" service.',
  );
}

export const localeOf = (scenario: ScenarioContext): string => intlOf(scenario).primaryLocale;

/** The service lists each locale that was ever set, so the list is taken before that. */
function spellingOf(locale: string, known: string[]): string {
  const spelling = known.find((one) => one.toLowerCase() === locale.toLowerCase());
  if (spelling) return spelling;
  throw new Error(
    `The app has no translations for ${quote(locale)}. Its locales: ${listOf(known.map(quote))}.`,
  );
}

/** An app sets its own locale in its first route, which is also where it may load its translations. */
function holdThroughStart(scenario: ScenarioContext, locale: string): void {
  const [intl, { patches }] = [intlOf(scenario), currentPage()];
  const translated = new Set(intl.locales);
  const setOwn = intl.setLocale.bind(intl);
  let [hasStarted, fallbacks] = [false, [] as string[]];
  patches.wrap(
    intl,
    'addTranslations',
    (call, _self, [added]) => (translated.add(added as string), call()),
  );
  patches.wrap(intl, 'setLocale', (call, _self, [own]) => {
    if (hasStarted) return call();
    fallbacks = [own as string].flat();
    return setOwn([...new Set([locale, ...fallbacks])]);
  });
  setOwn([locale]);
  routerOf(scenario)?.on?.('routeDidChange', () => {
    if (hasStarted) return;
    hasStarted = true;
    try {
      setOwn([...new Set([spellingOf(locale, [...translated]), ...fallbacks])]);
    } catch (error) {
      reportError(error);
    }
  });
}

export async function setLocale(scenario: ScenarioContext, locale: string): Promise<void> {
  wanted.set(scenario, locale);
  if (isAboutToVisit()) return holdThroughStart(scenario, locale);
  const intl = intlOf(scenario);
  await currentPage().act(() => intl.setLocale([spellingOf(locale, intl.locales)]));
}

/** @returns A function for after a restart. It gives the new app the locale that a step has set, unless that has changed since. */
export function keepLocale(scenario: ScenarioContext): () => void {
  const locale = wanted.get(scenario);
  const isInForce = locale && localeOf(scenario).toLowerCase() === locale.toLowerCase();
  return () => void (isInForce && holdThroughStart(scenario, locale));
}
