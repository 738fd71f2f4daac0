// ESLint rules that keep imports running one way. A folder may import only those listed before it.

const SHARED = ['text', 'model', 'labels', 'steps', 'match'];
const RUN_TIME = ['dom', 'library', 'annotations', 'events', 'run', 'register', 'legacy'];
const BUILD_TIME = ['syntax', 'read', 'options', 'generate', 'build', 'install'];
const CLI = ['analysis', 'lsp', 'messages', 'formats', 'select', 'drive', 'commands'];

const NODE_ONLY = {
  regex: '^(?:node:|@cucumber/(?:gherkin|messages))',
  message: 'This folder is bundled for the browser.',
};

function restrict(files, ...patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function layers(source, order, { foreign = [], also = [] } = {}) {
  return order.map((folder, at) => {
    const forbidden = [...order.slice(at + 1), ...foreign, '-private'];
    const upwards = {
      regex: `^(?:\\.\\./)+(?:${forbidden.join('|')})/`,
      message: `${folder}/ comes earlier in the pipeline: see docs/architecture.md.`,
    };
    return restrict(`${source}/${folder}/**`, upwards, ...also);
  });
}

export const importLayers = [
  ...layers('packages/core/src', [...SHARED, ...BUILD_TIME], { foreign: RUN_TIME }),
  ...layers('packages/core/src', [...SHARED, ...RUN_TIME], {
    foreign: BUILD_TIME,
    also: [NODE_ONLY],
  }),
  ...layers('packages/cli/src', CLI),
  restrict('packages/steps*/src/**', NODE_ONLY, {
    regex: '^@ember-yadda/core/-private|/core/(?:src|dist)/',
    message: "A step package uses only core's public API.",
  }),
];
