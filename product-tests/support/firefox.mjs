import { browserFlags, findBrowser, findFirefox } from '../../scripts/find-browser.cjs';

/** To lay over a testem config. */
export const CHROMIUM_AND_FIREFOX = {
  launch_in_ci: ['Chromium', 'Firefox'],
  browser_paths: { Chromium: findBrowser(), Firefox: findFirefox() },
  browser_args: { Chromium: browserFlags, Firefox: ['-headless', '--width=1440', '--height=900'] },
};
