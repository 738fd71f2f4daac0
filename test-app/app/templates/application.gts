import type RouterService from '@ember/routing/router-service';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import { pageTitle } from 'ember-page-title';
import BlogFrame from 'test-app/components/blog-frame';

export default class Application extends Component {
  @service declare router: RouterService;

  /** The shop has a frame of its own, and no test attributes. */
  get isShop(): boolean {
    return this.router.currentRouteName?.startsWith('shop') ?? false;
  }

  <template>
    {{pageTitle "Blog"}}
    {{#if this.isShop}}
      {{outlet}}
    {{else}}
      <BlogFrame>{{outlet}}</BlogFrame>
    {{/if}}
    <BasicDropdownWormhole />
  </template>
}
