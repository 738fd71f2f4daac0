// The direct tests of the page: in Chromium, with no Ember and no build.
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findBrowser } from '../../scripts/find-browser.cjs';

const instance = (device, include) => ({
  browser: 'chromium',
  name: device,
  provide: { device },
  include,
});

export default defineConfig({
  // A dependency that Vite found only in mid-run would reload the page.
  optimizeDeps: {
    include: [
      '@testing-library/user-event',
      'fastest-levenshtein',
      'inflection',
      'ivya/utils',
      'tabbable',
    ],
  },
  test: {
    testTimeout: 30_000,
    // One page at a time has the focus.
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      viewport: { width: 800, height: 600 },
      provider: playwright({ launchOptions: { executablePath: findBrowser() } }),
      instances: [
        instance('linked', ['tests/in-browser/*.spec.js']),
        instance('simulated', ['tests/in-browser/input.spec.js']),
      ],
    },
  },
});
