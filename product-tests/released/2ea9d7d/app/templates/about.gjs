<template>
  <main>
    <h1>About us</h1>
    <p class="on-phone">Call us</p>
    <p class="in-the-dark">Good night</p>
  </main>
</template>
