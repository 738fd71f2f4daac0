const POEM = 'Tea,\nplease.';

<template>
  <h1>Welcome</h1>
  <nav data-test-menu>
    <a data-test-menu-item data-test-tab="Terms of use" href="/terms">Terms</a>
    <a data-test-menu-item data-test-active data-test-tab="Help (new)" href="/help">Help</a>
  </nav>
  <p data-test-notice class="notice">Closed on Sundays</p>
  <pre data-test-poem>{{POEM}}</pre>
  <p data-test-spinner hidden>Loading</p>
  <p data-test-кнопка>Чай</p>
  <p data-test-settings>Settings</p>
  <p data-test-dialog>Not a dialog</p>
  <ul>
    <li data-test-product><b data-test-name>Tea</b> <i data-test-category>Drinks</i></li>
    <li data-test-product><b data-test-name>Mug</b> <i data-test-category>Crockery</i></li>
  </ul>
  <button type="button" class="primary">Buy</button>
</template>
