// The edit that gives `testem ci` the link to the browser.
import { propertyOf } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { stringsFrom } from './imported-scripts.ts';
import { addImport, insertAfter, splice, tryParse, usesName } from './source-edit.ts';

const SPECIFIER = '@ember-yadda/core/testem';
const REQUIRED = `require('${SPECIFIER}').browserLink`;
const CONFIGS = ['testem.js', 'testem.cjs', 'testem.mjs'];

function withLink(code: string): string | undefined {
  const script = tryParse(code);
  const [config, another] =
    script?.all('ObjectExpression').filter((one) => propertyOf(one, 'test_page')) ?? [];
  if (!script || !config || another) return undefined;
  const isModule = script.all('ExportDefaultDeclaration').length > 0;
  if (isModule && usesName(script, 'browserLink')) return undefined;
  const link = isModule ? 'browserLink' : REQUIRED;
  const list = propertyOf(config, 'middleware')?.value;
  const last = list?.type === 'ArrayExpression' ? list.elements.at(-1) : undefined;
  // A spread may bring middleware of its own.
  if (
    list
      ? list.type !== 'ArrayExpression'
      : config.properties.some(({ type }) => type === 'SpreadElement')
  )
    return undefined;

  const edited = last
    ? insertAfter(code, last, link)
    : list
      ? splice(code, list.start!, list.end!, `[${link}]`)
      : insertAfter(code, propertyOf(config, 'test_page')!, `middleware: [${link}]`);
  return isModule
    ? addImport(edited, script, `import { browserLink } from '${SPECIFIER}';`)
    : edited;
}

export function addLink(app: AppFacts): Change[] {
  const path = CONFIGS.find((name) => app.exists(name));
  const code = path ? app.read(path) : '';
  if (!path || code.includes(SPECIFIER) || stringsFrom(app, [path]).includes(SPECIFIER)) return [];
  const contents = withLink(code);
  if (contents) return [{ path, contents }];
  return [
    {
      instruction: `For real input under \`testem ci\`, add this to ${path}:\n  middleware: [${REQUIRED}],`,
    },
  ];
}
