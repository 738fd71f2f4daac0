// Steps that note which of them has run, and with what.
import { currentScenario } from '@ember-yadda/core';

const labelOrText = (value) => (Array.isArray(value) ? value[1] : value);

export const noting =
  (name) =>
  (...values) =>
    void currentScenario().variables.set('ran', [name, ...values.map(labelOrText)].join(': '));
