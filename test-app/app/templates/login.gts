import { on } from '@ember/modifier';
import type RouterService from '@ember/routing/router-service';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { pageTitle } from 'ember-page-title';
import type Session from 'test-app/services/session';

export default class Login extends Component {
  @service declare router: RouterService;
  @service declare session: Session;
  @tracked problem = '';

  signIn = (event: SubmitEvent): void => {
    event.preventDefault();
    const name = (new FormData(event.target as HTMLFormElement).get('name') as string).trim();
    if (name) {
      this.session.name = name;
      this.router.transitionTo('index');
    } else {
      this.problem = 'Tell us your name.';
    }
  };

  <template>
    {{pageTitle "Sign in"}}
    <form data-test-login-form {{on "submit" this.signIn}}>
      <label>Name <input name="name" data-test-name-field /></label>
      {{#if this.problem}}
        <p role="alert" data-test-error-message>{{this.problem}}</p>
      {{/if}}
      <button type="submit" data-test-submit-button>Sign in</button>
    </form>
  </template>
}
