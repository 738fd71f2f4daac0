'use strict';

const { addonV1Shim } = require('./dist/libraries/require/@embroider/addon-shim.cjs');

const withFeatures = (...args) =>
  require('./dist/node/bundlers/classic-addon.js').withFeatures(...args);

// The hooks require what they need, since ember-cli loads every addon for every command.
module.exports = {
  ...addonV1Shim(__dirname),

  // Only the classic build calls this, so Vite's features are not compiled twice.
  preprocessTree(type, tree) {
    if (type !== 'test') return tree;
    this.compilesFeatures = true;
    return withFeatures(tree, this.app);
  },

  // Embroider with webpack passes the tests only through these.
  setupPreprocessorRegistry(type, registry) {
    const has = (name) => name in (this.project?.dependencies() ?? {});
    if (type !== 'parent' || !has('@embroider/webpack') || has('@embroider/vite')) return;
    this.compilesFeatures = true;
    const toTree = (tree, inputPath) =>
      inputPath === '/' && this.app?.tests ? withFeatures(tree, this.app) : tree;
    registry.add('js', { name: 'ember-yadda', ext: 'js', toTree });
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
