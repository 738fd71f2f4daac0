// No script can make `:hover` apply. This finds the rules that a simulated pointer would miss.
import { lineageOf } from '../../dom/flat-tree.ts';
import { needsLink } from '../../link/link.ts';
import type { RetryLoop } from '../retry-loop.ts';

const SHOWING =
  /^(?:display|visibility|opacity|content|transform|translate|scale|clip|(?:max-)?(?:width|height)|left|right|top|bottom)/;
const MARK = 'data-ember-yadda-hover';

interface HoverEffect {
  selector: string;
  /** Whether it shows or hides something, and not only tints what is hovered. */
  reveals: boolean;
}

function* styleRulesIn(
  holder: CSSStyleSheet | CSSGroupingRule,
  outer = '',
): Generator<[string, CSSStyleRule]> {
  let rules: CSSRule[] = [];
  try {
    rules = [...holder.cssRules];
  } catch {
    // A sheet from another origin cannot be read.
  }
  for (const rule of rules) {
    if (rule instanceof CSSMediaRule && !matchMedia(rule.conditionText).matches) continue;
    const selector =
      rule instanceof CSSStyleRule
        ? rule.selectorText.replaceAll('&', `:is(${outer || ':root'})`)
        : outer;
    if (rule instanceof CSSStyleRule) yield [selector, rule];
    if (rule instanceof CSSImportRule && rule.styleSheet) yield* styleRulesIn(rule.styleSheet);
    else if ('cssRules' in rule) yield* styleRulesIn(rule as CSSGroupingRule, selector);
  }
}

function effectsIn(tree: Document | ShadowRoot, hovered: Element[]): HoverEffect[] {
  const rules = [...tree.styleSheets, ...tree.adoptedStyleSheets].flatMap((sheet) => [
    ...styleRulesIn(sheet),
  ]);
  return rules.flatMap(([selector, { style }]) => {
    const marked = selector.replace(/(?<!\\):hover/g, `[${MARK}]`);
    if (marked === selector || style.length === 0) return [];
    const plain = marked.replace(/::?(?:before|after)|::[\w-]+(?:\(.*?\))?/g, '');
    const styled = (text: string): Element[] => [...tree.querySelectorAll(`:is(${text})`)];
    const anyway = styled(plain.replaceAll(MARK, `${MARK}-not`));
    const affected = styled(plain).filter((one) => !anyway.includes(one));
    const isOfOthers = plain !== marked || affected.some((one) => !hovered.includes(one));
    return affected.length > 0
      ? { selector, reveals: isOfOthers && [...style].some((name) => SHOWING.test(name)) }
      : [];
  });
}

function hoverEffectOn(target: Element): HoverEffect | undefined {
  const hovered = lineageOf(target);
  const trees = new Set(hovered.map((one) => one.getRootNode() as Document | ShadowRoot));
  for (const element of hovered) element.setAttribute(MARK, '');
  try {
    const effects = [...trees].flatMap((tree) => effectsIn(tree, hovered));
    return effects.find(({ reveals }) => reveals) ?? effects[0];
  } finally {
    for (const element of hovered) element.removeAttribute(MARK);
  }
}

/** Where a style is all that would have changed, the step would pass by doing nothing. */
export async function checkHover(
  element: Element,
  move: () => Promise<void>,
  loop: RetryLoop,
): Promise<void> {
  const effect = hoverEffectOn(element);
  if (!effect) return move();
  const missing = needsLink(`The :hover style of \`${effect.selector}\``);
  if (effect.reveals) throw missing;
  let hasChanged = false;
  const observer = new MutationObserver(() => (hasChanged = true));
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  observer.observe(document.body, everything);
  try {
    await move();
    if (!(await loop.until(() => !hasChanged && 'a reaction to the hover'))) throw missing;
  } finally {
    observer.disconnect();
  }
}
