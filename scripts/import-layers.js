// ESLint rules that keep imports running one way. A folder may import only those listed before it.
// Between core's three groups, the compiler does that.

const LAYERS = {
  'core/src/shared':
    'text model labels steps match wording explain annotations events library legacy load',
  'core/src/node': 'syntax read app legacy options generate bundlers link install',
  'core/src/browser': 'scenario dom lookup link page helpers events record run register legacy',
  'cli/src':
    'storage command-line analysis lsp messages trace formats select tools app-build drive live watch commands dispatch',
};

const PARSERS = {
  regex: '^@cucumber/(?:gherkin|messages)',
  message: 'This folder is bundled for the browser.',
};

const PRIVATE = {
  regex: '^@ember-yadda/core/-private/|/core/(?:src|dist)/',
  message: "A step package uses only core's public API.",
};

function restrict(files, ...patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function layers([source, folders]) {
  const order = folders.split(' ');
  return order.map((folder, at) => {
    const upwards = {
      regex: `^(?:\\.\\./)+(?:${[...order.slice(at + 1), '-private'].join('|')})/`,
      message: `${folder}/ comes earlier in the pipeline: see scripts/import-layers.js.`,
    };
    const also = /shared|browser/.test(source) ? [PARSERS] : [];
    return restrict(`packages/${source}/${folder}/**`, upwards, ...also);
  });
}

export const importLayers = [
  ...Object.entries(LAYERS).flatMap(layers),
  restrict('packages/steps*/src/**', PARSERS, PRIVATE),
  restrict('packages/mock-steps/src/**', PARSERS, PRIVATE, {
    regex: '^(?:miragejs|msw|@msw/)|/steps-(?:mirage|msw)',
    message: 'This package serves both Mirage and MSW, and an app has only one of them.',
  }),
];
