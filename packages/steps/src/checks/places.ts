// Checks of where the app is.
import type { ScenarioContext } from '@ember-yadda/core';
import { check, quote } from '@ember-yadda/core/step-kit';
import { decoded } from '../data/decoded.ts';
import { routerOf, visitedURL } from '../page/history.ts';
import { matches } from './operators.ts';

export function checkUrl(negated: boolean, claim: string, fits: (url: string) => boolean): void {
  const url = visitedURL();
  const spellings = [url, decoded(url), decoded(url.replace(/(?<=\?.*)\+/g, ' '))];
  check(spellings.some(fits), negated, { subject: 'the URL', claim, found: `it is ${quote(url)}` });
}

export function checkUrlMatches(negated: boolean, pattern: RegExp): void {
  if (matches('', pattern) && !negated)
    throw new Error(
      `${quote(pattern)} matches an empty text, so this check could never fail. Make the pattern require at least one character.`,
    );
  checkUrl(negated, `match ${quote(pattern)}`, (url) => matches(url, pattern));
}

/** `"/posts/"` may be a path, or an expression between slashes. A negated check has to hold for both. */
export function refuseIfEnclosedMatches(source: string): void {
  const [, enclosed, flags] = /^\/(.+)\/([isu]*)$/s.exec(source) ?? [];
  if (enclosed && matches(visitedURL(), new RegExp(enclosed, flags)))
    throw new Error(
      `${quote(source)} does not match as a path, but it does if the slashes only enclose the expression. Write it without them, or begin it with ^.`,
    );
}

function hasRoute(scenario: ScenarioContext, name: string): boolean {
  const router = scenario.owner.lookup('router:main') as { hasRoute(name: string): boolean };
  return router.hasRoute(name);
}

export function checkRoute(scenario: ScenarioContext, negated: boolean, name: string): void {
  visitedURL();
  const current = routerOf(scenario)!.currentRouteName;
  const holds = [name, `${name}.index`].includes(current);
  if (!holds && !hasRoute(scenario, name))
    throw new Error(`The app has no route ${quote(name)}. It is on ${quote(current)}.`);
  if (negated && current.startsWith(`${name}.`) && !holds)
    throw new Error(
      `The app is on ${quote(current)}, which is a child route of ${quote(name)}. To rule out only the parent route itself, name ${quote(`${name}.index`)}.`,
    );
  check(holds, negated, {
    subject: 'the route',
    claim: `be ${quote(name)}`,
    found: `it is ${quote(current)}`,
  });
}
