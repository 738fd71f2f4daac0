export { setupApplicationTest, setupRenderingTest, setupTest } from 'ember-qunit';
