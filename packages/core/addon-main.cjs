'use strict';

const { addonV1Shim } = require('@embroider/addon-shim');

// On demand, since ember-cli loads every addon for every command.
const classicAddon = () => require('./dist/build/classic-addon.js');

module.exports = {
  ...addonV1Shim(__dirname),

  // Only the classic build calls this, so Vite's features are not compiled twice.
  preprocessTree(type, tree) {
    if (type !== 'test') return tree;
    this.compilesFeatures = true;
    const mergeTrees = require('broccoli-merge-trees');
    return mergeTrees([tree, classicAddon().compileTests(tree, this.app)], { overwrite: true });
  },

  // Every kind of build calls this, and only once its trees are set up.
  contentFor(type) {
    if (type === 'test-body' && this.app?.tests && !this.compilesFeatures) {
      classicAddon().requireVitePlugin(this.app);
    }
  },
};
