packages:
  - packages/*
  - product-tests
  - scripts/bundle
  - test-app

allowBuilds:
  # Gives every workspace script the pinned Node, whichever Node started pnpm.
  node: true
  # Its script only copies the worker into apps that ask for it.
  msw: false
  # Its script only prepares a global installation.
  yarn: false
  # For signing and publishing the VS Code extension, which packing does not need.
  '@vscode/vsce-sign': false

overrides:
  # A second version would give the test app its own copy of @ember/test-helpers. Browsers need none.
  mocha>supports-color: '-'
  # ember-tsc does not start with a later one.
  '@volar/typescript': 2.4.31
