/**
 * Does nothing: the configuration step undoes its own change when its scenario ends. It is here so
 * that a suite from ember-cli-yadda-opinionated needs only a new import path.
 */
export const setupYaddaOpinionated: (hooks?: unknown) => void = () => {};
