import assert from 'node:assert/strict';

/** Writes options into the app's build file, where ember-cli-yadda has them. */
export function setYaddaOptions(app, yaddaOptions) {
  const path = ['ember-cli-build.js', 'ember-cli-build.mjs'].find(app.exists);
  const options = `'ember-cli-yadda': { yaddaOptions: ${JSON.stringify(yaddaOptions)} },`;
  const edited = app.read(path).replace(/new EmberApp\(defaults, \{/, `$& ${options}`);
  assert.ok(edited.includes(options), edited);
  app.write(path, edited);
}
