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
  # VitePress brings it. Its script only checks a binary that comes as a package of its own.
  esbuild: false
  # Its script only prepares a global installation.
  yarn: false
  # For signing and publishing the VS Code extension, which packing does not need.
  '@vscode/vsce-sign': false

# VitePress brings an old esbuild. If Vite 8 could find it, core would not compile against its types.
hoistPattern: ['*', '!esbuild']

overrides:
  # A second version would give the test app its own copy of @ember/test-helpers. Browsers need none.
  mocha>supports-color: '-'
  # ember-tsc does not start with a later one.
  '@volar/typescript': 2.4.31
