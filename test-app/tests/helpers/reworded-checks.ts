// A property of every ready-made check in these features: said in other words, it has the same
// verdict on the same page. Add ?wordings=7 to the page's URL for other wordings.
import type { Hooks } from '@ember-yadda/core';
import { rewordingsOf } from './rewordings.mjs';

const seed = new URLSearchParams(location.search).get('wordings') ?? '1';
const checks = new Set<string>();

export function noteReadyMade(steps: object): void {
  for (const key of Object.keys(steps)) if (/^Then (?!pause|debug)/.test(key)) checks.add(key);
}

const otherWordings = (step: string): string[] =>
  /^(?:Then|And|But) /.test(step) ? rewordingsOf(step, seed) : [];

export function rewordChecks(hooks: Hooks): void {
  hooks.beforeEach(function () {
    Object.assign(this, { otherWordings });
  });
  hooks.afterStep(async function ({ definition = '' }, { status }) {
    if (status !== 'passed' || !checks.has(definition)) return;
    for (const step of otherWordings(this.step)) await this.run(step);
  });
}
