<template>
  <p data-test-welcome>Welcome to the blog.</p>
</template>
