packages:
  - packages/*
  - test-app

allowBuilds:
  # Gives every workspace script the pinned Node, whichever Node started pnpm.
  node: true

overrides:
  # ember-tsc does not start with a later one.
  '@volar/typescript': 2.4.31
