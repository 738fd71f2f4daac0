import EmberRouter from '@embroider/router';
import config from 'shop/config/environment';

export default class Router extends EmberRouter {
  location = config.locationType;
  rootURL = config.rootURL;
}

Router.map(function () {
  this.route('order');
  this.route('about');
  this.route('account');
  this.route('stock');
});
