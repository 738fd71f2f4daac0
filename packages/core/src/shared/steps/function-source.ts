// What only the source of a step's function tells.
import { escapeRegExp } from '../text/escape-regexp.ts';

type AnyFunction = (...args: never[]) => unknown;

// What a function may do with its parameter NAME. Test builds are minified, so the name tells nothing.
const CALLS = [
  /NAME\(/,
  /\b(?:then|catch|finally|setTimeout|later|requestAnimationFrame)\(\s*NAME\s*[,)]/,
  /\b(?:addEventListener|on|once)\([^,()]*,\s*NAME\s*[,)]/,
];
const TESTS = [/(?:if\s*\(\s*!?|typeof\s+)NAME/, /NAME\s*(?:&&|\|\||\?|[!=]=)/];
const REBINDS = [
  /NAME\s*=/,
  /NAME[^()]*\)\s*(?:=>|\{)/,
  /\b(?:let|const|var|function)\b[^=;()]*NAME/,
];

function partsOf(source: string): { parameters: string[]; isArrow: boolean; body: string } {
  // A minifier writes a lone parameter without parentheses. A method's name may hold some.
  const [, lone, arrowBody] = /^(?:async\s+)?([\w$]+)\s*=>([^]*)/.exec(source) ?? [];
  if (lone) return { parameters: [lone], isArrow: true, body: arrowBody! };
  const nameless = source.replace(/^(?:async\s*)?(['"])(?:\\.|(?!\1).)*\1/, '');
  const [, list = '', opening, body = ''] = /\(([^]*?)\)\s*(\{|=>)([^]*)/.exec(nameless) ?? [];
  return { parameters: list.split(',').map((one) => one.trim()), isArrow: opening === '=>', body };
}

export function isArrowFunction(source: string): boolean {
  return partsOf(source).isArrow;
}

export function hasRoomFor(stepFunction: AnyFunction, count: number): boolean {
  if (stepFunction.length >= count) return true;
  // `length` stops at the first rest or default parameter.
  const { parameters } = partsOf(String(stepFunction));
  const list = parameters.join();
  return list.includes('...') || (/=(?!>)/.test(list) && parameters.length >= count);
}

/**
 * Whether no argument fills the last parameter, and the function counts on it to be a callback. A
 * spare parameter as such is in order: an alias may capture less, and a block may be left out.
 */
export function expectsCallback(stepFunction: AnyFunction, count: number): boolean {
  if (stepFunction.length <= count) return false;
  const { parameters, body } = partsOf(String(stepFunction));
  const name = parameters.at(-1)!;
  if (!/^[\w$]+$/.test(name)) return false;
  const word = `(?<![\\w$.])${escapeRegExp(name)}(?![\\w$])`;
  const does = ({ source }: RegExp): boolean =>
    new RegExp(source.replace('NAME', () => word)).test(body);
  return CALLS.some(does) && ![...TESTS, ...REBINDS].some(does);
}
