// The one place that reads the mode. Everything else uses the page that is chosen here.
import { DEFAULT_OPTIONS } from '../../shared/model/options.ts';
import { PlainPage } from './modes/plain.ts';
import { RealisticPage } from './modes/realistic.ts';
import type { Page, PageSettings } from './page.ts';

const OUTSIDE_SCENARIOS: PageSettings = {
  waitTimeout: () => DEFAULT_OPTIONS.waitTimeout,
  mustBeAwaited: (start) => start(),
};

let outside: Page = createPage(false, OUTSIDE_SCENARIOS);
let current: Page | undefined;
const listeners: ((page: Page) => void)[] = [];

export function createPage(realistic: boolean, settings: PageSettings): Page {
  return realistic ? new RealisticPage(settings) : new PlainPage(settings);
}

/** For the labels of tests that are not features. */
export function useRealisticLabels(): void {
  outside = createPage(true, OUTSIDE_SCENARIOS);
}

export function currentPage(): Page {
  return current ?? outside;
}

export function setCurrentPage(page: Page | undefined): void {
  current = page;
  if (page) for (const listener of listeners) listener(page);
}

export function onEachPage(listener: (page: Page) => void): void {
  listeners.push(listener);
  if (current) listener(current);
}
