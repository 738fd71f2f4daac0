'use strict';

module.exports = require('../../dist/install/blueprints.js').defaultBlueprint;
