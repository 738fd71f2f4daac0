'use strict';

const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The path of the Chrome or Chromium in `CHROME_BIN` or on `PATH`, if there is one. */
function findBrowser() {
  const { CHROME_BIN, PATH = '' } = process.env;
  const onPath = (names) =>
    PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  if (!CHROME_BIN) return [...onPath(NAMES), MAC_CHROME].find(existsSync);

  const chosen = [CHROME_BIN, ...onPath([CHROME_BIN])].find(existsSync);
  if (!chosen) throw new Error(`CHROME_BIN is "${CHROME_BIN}", but there is no such program.`);
  return chosen;
}

const browserFlags = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--window-size=1440,900',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

module.exports = { findBrowser, browserFlags };
