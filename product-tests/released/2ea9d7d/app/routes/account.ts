import Route from '@ember/routing/route';
import { service } from '@ember/service';

export default class Account extends Route {
  @service session;

  beforeModel(transition) {
    this.session.requireAuthentication(transition, 'about');
  }

  model() {
    return this.session.data.authenticated;
  }
}
