import { pageTitle } from 'ember-page-title';

<template>
  {{pageTitle "Blog"}}
  <h1 data-test-site-name>Blog</h1>
  {{outlet}}
</template>
