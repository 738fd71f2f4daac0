import EmberRouter from '@embroider/router';
import config from 'test-app/config/environment';

export default class Router extends EmberRouter {
  location = config.locationType;
  rootURL = config.rootURL;
}

Router.map(function () {
  this.route('login');
  this.route('shop', function () {
    this.route('order');
    this.route('delivery');
  });
  this.route('posts', function () {
    this.route('post', { path: ':id' });
  });
});
