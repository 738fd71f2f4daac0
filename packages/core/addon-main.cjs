'use strict';

const { addonV1Shim } = require('@embroider/addon-shim');

// The hooks require what they need, since ember-cli loads every addon for every command.
module.exports = {
  ...addonV1Shim(__dirname),

  // Only the classic build calls this, so Vite's features are not compiled twice.
  preprocessTree(type, tree) {
    if (type !== 'test') return tree;
    this.compilesFeatures = true;
    const mergeTrees = require('broccoli-merge-trees');
    const { compileTests } = require('./dist/node/bundlers/classic-addon.js');
    return mergeTrees([tree, compileTests(tree, this.app)], { overwrite: true });
  },

  // `ember test` replaces the middleware of the app's testem config with that of its addons.
  testemMiddleware(server) {
    require('./dist/node/testem.js').browserLink(server);
  },

  // Every kind of build calls this, and only once its trees are set up.
  contentFor(type) {
    if (type === 'test-body' && this.app?.tests && !this.compilesFeatures) {
      const { requireVitePlugin } = require('./dist/node/bundlers/classic-addon.js');
      requireVitePlugin(this.app);
    }
  },
};
