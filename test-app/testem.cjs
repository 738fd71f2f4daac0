'use strict';

// Testem also serves this file to the browser, which has no `module`.
if (typeof module !== 'undefined') {
  const { findBrowser, browserFlags } = require('../scripts/find-browser.cjs');

  module.exports = {
    test_page: 'tests/index.html?hidepassed',
    cwd: 'dist',
    middleware: [require('@ember-yadda/core/testem').browserLink],
    disable_watching: true,
    launch_in_ci: ['Chromium'],
    launch_in_dev: ['Chromium'],
    browser_start_timeout: 120,
    browser_disconnect_timeout: 60,
    browser_paths: { Chromium: findBrowser() },
    browser_args: { Chromium: { ci: [...browserFlags, '--remote-debugging-port=0'] } },
  };
}
