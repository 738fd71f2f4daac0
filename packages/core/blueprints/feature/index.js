'use strict';

module.exports = require('../../dist/node/install/blueprints.js').featureBlueprint;
