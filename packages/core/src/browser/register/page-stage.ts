// Sets the page up for a realistic scenario.
import { findLink, warnIfUnlinked } from '../link/link.ts';
import { takeScreenshot } from '../link/screenshot.ts';
import { FRAMEWORK_UI } from '../page/test-root.ts';
import type { Stage } from '../run/stage.ts';
import { motion } from '../waiting/motion.ts';
import { quiet } from '../waiting/quiet.ts';
import { AdoptedSheet } from './adopted-sheet.ts';

// The root keeps what the app's own styles give it.
const STYLES = `
  ${FRAMEWORK_UI} { display: none !important }
  #qunit-fixture, #ember-testing-container {
    all: unset !important;
    display: block !important;
    height: 100% !important;
  }
  #ember-testing {
    position: static !important;
    width: auto !important;
    height: 100% !important;
    transform: none !important;
    zoom: 1 !important;
  }`;

let sheet: AdoptedSheet | undefined;

export const pageStage: Stage = {
  prepare: () => void findLink(),

  async open() {
    const { requests } = quiet();
    await warnIfUnlinked();
    sheet = new AdoptedSheet(STYLES);
    const moves = motion();
    requests.watch();
    moves.watch();
    return () => {
      requests.stop();
      moves.stop();
      if (scrollX !== 0 || scrollY !== 0) scrollTo({ left: 0, top: 0, behavior: 'instant' });
      sheet?.remove();
      sheet = undefined;
    };
  },

  watch() {
    sheet?.restore();
    quiet().requests.watch();
  },

  async quiet() {
    await quiet().wait();
    sheet?.restore();
  },

  screenshot: takeScreenshot,
};
