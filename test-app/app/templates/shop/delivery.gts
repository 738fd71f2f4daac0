<template>
  <h2>Delivery</h2>
  <p>Orders leave the shop within <b>two</b> days.</p>
  <a href="https://example.com/tracking?lang=en">Track a parcel</a>
</template>
