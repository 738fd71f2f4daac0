'use strict';

const { addonV1Shim } = require('./dist/libraries/require/@embroider/addon-shim.cjs');

module.exports = addonV1Shim(__dirname);
