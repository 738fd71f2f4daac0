'use strict';

const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

const onPath = (names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));

/** The path of the Chrome or Chromium in `CHROME_BIN` or on `PATH`, if there is one. */
function findBrowser() {
  const { CHROME_BIN } = process.env;
  if (!CHROME_BIN) return [...onPath(NAMES), MAC_CHROME].find(existsSync);

  const chosen = [CHROME_BIN, ...onPath([CHROME_BIN])].find(existsSync);
  if (!chosen) throw new Error(`CHROME_BIN is "${CHROME_BIN}", but there is no such program.`);
  return chosen;
}

function findFirefox() {
  return [...onPath(['firefox-esr', 'firefox']), MAC_FIREFOX].find(existsSync);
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
  // Pages of the address bar, which nobody sees, take half of the time of a start.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  '--window-size=1440,900',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

module.exports = { findBrowser, findFirefox, browserFlags };
