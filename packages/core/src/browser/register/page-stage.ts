// Sets the page up for a realistic scenario.
import { findLink, warnIfUnlinked } from '../link/link.ts';
import { takeScreenshot } from '../link/screenshot.ts';
import { FRAMEWORK_UI } from '../page/test-root.ts';
import type { Stage } from '../run/stage.ts';
import { motion } from '../waiting/motion.ts';
import { quiet } from '../waiting/quiet.ts';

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

export const pageStage: Stage = {
  prepare: () => void findLink(),

  async open() {
    const { requests } = quiet();
    await warnIfUnlinked();
    const style = Object.assign(document.createElement('style'), { textContent: STYLES });
    document.head.append(style);
    const moves = motion();
    requests.watch();
    moves.watch();
    return () => {
      requests.stop();
      moves.stop();
      if (scrollX !== 0 || scrollY !== 0) scrollTo({ left: 0, top: 0, behavior: 'instant' });
      style.remove();
    };
  },

  watch: () => quiet().requests.watch(),
  quiet: () => quiet().wait(),
  screenshot: takeScreenshot,
};
