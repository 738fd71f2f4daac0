<template>
  <h1>Account {{@model.name}}</h1>
</template>
