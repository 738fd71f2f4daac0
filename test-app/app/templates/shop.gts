import { LinkTo } from '@ember/routing';

<template>
  <div class="blog">
    <header>
      <h1>Tea shop</h1>
      <nav aria-label="Shop">
        <LinkTo @route="shop.index">Teas</LinkTo>
        <LinkTo @route="shop.order">Order</LinkTo>
        <LinkTo @route="shop.delivery">Delivery</LinkTo>
      </nav>
    </header>
    <main>{{outlet}}</main>
  </div>
</template>
