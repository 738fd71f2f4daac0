import { composeSteps, setupDictionary } from '@ember-yadda/core';
import Yadda from 'yadda';
import shared from '../../yadda/steps';
import { noting } from '../../yadda/steps/noting';

export default composeSteps(
  () =>
    Yadda.localisation.default
      .library(setupDictionary(new Yadda.Dictionary()))
      .when('I (click ".+)', (text) => noting('chained click')(text))
      .when('I go', () => noting('chained go')())
      .then('I (should NOT .+)', (text) => noting('chained see')(text))
      .then('$opinionatedElement is there$', (match) => noting('chained element')(match)),
  shared,
);
