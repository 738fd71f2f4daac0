import { LinkTo } from '@ember/routing';
import 'shop/gift-card';

const POEM = 'Tea,\nplease.';

<template>
  <h1>Welcome</h1>
  <nav data-test-menu aria-label="Main">
    <LinkTo @route="about" data-test-menu-item data-test-tab="Terms of use">About</LinkTo>
    <a data-test-menu-item data-test-active data-test-tab="Help (new)" href="/help?on=tea">Help</a>
  </nav>
  <p data-test-notice class="notice">Closed on <b>Sundays</b></p>
  <pre data-test-poem>{{POEM}}</pre>
  <p data-test-spinner hidden>Loading</p>
  <p data-test-кнопка>Чай</p>
  <p data-test-banner>Not a landmark</p>
  <ul data-test-products aria-label="Products">
    <li data-test-product>
      <b data-test-name>Tea</b>
      <i data-test-category>Drinks</i>
      <a href="/tea">Edit</a>
    </li>
    <li data-test-product>
      <b data-test-name>Mug</b>
      <i data-test-category>Crockery</i>
      <a href="/mug">Edit</a>
    </li>
    <li data-test-product>
      <b data-test-name>Pot</b>
      <i data-test-category>Crockery</i>
      Sold out
    </li>
  </ul>
  <table>
    <caption>Prices</caption>
    <thead><tr><th>Size</th><th>Price</th><th>Stock</th></tr></thead>
    <tbody>
      <tr><td>Small</td><td>3</td><td>Some</td></tr>
      <tr><td>Large</td><td>5</td><td>None</td></tr>
    </tbody>
  </table>
  <div role="alert"><h2>Late delivery</h2> We are sorry.</div>
  <div role="menu" aria-label="More"><button type="button" role="menuitem">Print</button></div>
  <svg role="img" aria-label="Logo" width="9" height="9"><circle r="9" /></svg>
  <button type="button" class="primary">Buy</button>
  <button type="button" data-test-loud>BUY</button>
  <button type="button" aria-label="Close">×</button>
  <button type="button">Say "hi" \ wave</button>
  <button type="button">Add to the 2nd list in Spain</button>
  <button type="button" hidden>Delete</button>
  <button type="button" data-test-twin aria-hidden="true" tabindex="-1">Share</button>
  <button type="button" data-test-share>Share</button>
  <span>Share</span>
  <label>Coupon * <input data-test-coupon value="XMAS" /></label>
  <input aria-label="Town" value="Lima" />
  <input placeholder="Street" value="High" />
  <label>Once: <input type="radio" checked /></label>
  <details><summary>Small print</summary>No refunds</details>
  <gift-card data-test-card></gift-card>
  <iframe title="Advert" height="30" srcdoc="<button>Win</button>"></iframe>
</template>
