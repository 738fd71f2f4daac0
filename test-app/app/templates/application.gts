import { LinkTo } from '@ember/routing';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import { pageTitle } from 'ember-page-title';
import SessionStatus from 'test-app/components/session-status';

<template>
  {{pageTitle "Blog"}}
  <div class="blog">
    <header>
      <h1 data-test-site-name>Blog</h1>
      <nav data-test-menu>
        <LinkTo @route="posts" data-test-posts-link>Posts</LinkTo>
        <SessionStatus />
      </nav>
    </header>
    <main>{{outlet}}</main>
  </div>
  <BasicDropdownWormhole />
</template>
