import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage, quote } from '@ember-yadda/core/step-kit';

function pairOf(cookie: string): [name: string, value: string] {
  const [name = '', value = ''] = cookie.split(/=(.*)/s);
  return [name.trim(), value.trim()];
}

function hasExpired(attributes: Map<string, string>): boolean {
  const age = attributes.get('max-age');
  return age ? Number(age) <= 0 : Date.parse(attributes.get('expires') ?? '') <= Date.now();
}

export function readCookies(): Map<string, string> {
  const cookies = new Map(document.cookie.split(';').filter(Boolean).map(pairOf));
  // A mock of the window keeps only the last text that the app has assigned, and hands on nothing.
  const assigned = currentPage().window.document.cookie;
  if (assigned === document.cookie) return cookies;
  const [[name, value] = ['', ''], ...attributes] = assigned.split(';').map(pairOf);
  if (hasExpired(new Map(attributes.map(([key, text]) => [key.toLowerCase(), text]))))
    cookies.delete(name);
  else cookies.set(name, value);
  return cookies;
}

/** Until the scenario ends. */
export function setCookie(scenario: ScenarioContext, name: string, value: string): void {
  if (!/^[^\s;=,]+$/.test(name))
    throw new Error(`${quote(name)} is not a cookie's name, which has no space, comma, ; or =.`);
  const stored = /[^ -~]|;|^ | $/.test(value) ? encodeURIComponent(value) : value;
  const [{ document: appDocument }, before] = [currentPage().window, readCookies().get(name)];
  const isMocked = appDocument.cookie !== document.cookie;
  const write = (text: string): string => (document.cookie = `${name}=${text}; path=/`);
  write(stored);
  if (isMocked) appDocument.cookie = `${name}=${stored}`;
  scenario.teardown(() => write(before ?? '; max-age=0'));
  if (readCookies().get(name) !== stored)
    throw new Error(
      `The browser has refused the cookie ${quote(name)}. Is it too long, or for https only?`,
    );
}
