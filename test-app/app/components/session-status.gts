import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type Session from 'test-app/services/session';

export default class SessionStatus extends Component {
  @service declare session: Session;

  signOut = (): void => {
    this.session.name = '';
  };

  <template>
    {{#if this.session.name}}
      <span data-test-user-name>{{this.session.name}}</span>
      <button type="button" data-test-sign-out-button {{on "click" this.signOut}}>Sign out</button>
    {{else}}
      <LinkTo @route="login" data-test-sign-in-link>Sign in</LinkTo>
    {{/if}}
  </template>
}
