import { chromium } from 'playwright-core';
import { browserFlags, findBrowser } from '../../scripts/find-browser.cjs';

export function launchBrowser(flags = []) {
  return chromium.launch({ executablePath: findBrowser(), args: [...browserFlags, ...flags] });
}
