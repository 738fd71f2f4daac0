// Whether the boxes around something cut all of it away. What can be scrolled to is not cut away.
import { parentOf } from './flat-tree.ts';
import { tagOf } from './tag-of.ts';
import { isA } from './frames.ts';

type Span = [start: number, end: number];
type Box = [x: Span, y: Span];

/** What an element does along one axis to the content that overflows it. */
interface Limit {
  span: Span;
  /** How far a person can scroll it. */
  slack: number;
}

/** How an element bears on those in it. */
interface Frame {
  limits: [x?: Limit, y?: Limit];
  isCutAway: boolean;
  position: string;
  holdsFixed: boolean;
  isOnTop: boolean;
  /** By `content-visibility`, until a person scrolls near it. */
  isPutOff: boolean;
}

const boxOf = ({ left, right, top, bottom }: DOMRect): Box => [
  [left, right],
  [top, bottom],
];

/** What is left of the span, or the limit's own span if it takes scrolling to get there. */
function within([start, end]: Span, { span, slack }: Limit): Span | undefined {
  if (span[1] <= span[0] || end <= span[0] - slack || start >= span[1] + slack) return undefined;
  return slack > 0 ? span : [Math.max(start, span[0]), Math.min(end, span[1])];
}

function limited(box: Box, [ofX, ofY]: Frame['limits']): Box | undefined {
  const [x, y] = [ofX ? within(box[0], ofX) : box[0], ofY ? within(box[1], ofY) : box[1]];
  // One pixel is how text is kept for screen readers alone.
  const isSpeck =
    x && y && (ofX ?? ofY) && [ofX, ofY].every((one) => one && one.span[1] - one.span[0] <= 1);
  return x && y && !isSpeck ? [x, y] : undefined;
}

/** The element's box, with a pixel around it in case it has no size. */
function sameRoomAs(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  return boxOf(new DOMRect(x - 1, y - 1, width + 2, height + 2));
}

function isCutAway({ clip, clipPath }: CSSStyleDeclaration, position: string): boolean {
  if (clip === 'auto' && clipPath === 'none') return false;
  const [top = 0, right = 1, bottom = 1, left = 0] =
    clip.match(/-?[\d.]+|auto(?=[,)])/g)?.map(Number) ?? [];
  if (/absolute|fixed/.test(position) && (right <= left || bottom <= top)) return true;
  const insets = /^inset\(([^)]*?)(?: round.*)?\)/.exec(clipPath)?.[1]?.split(' ') ?? [];
  const [up = 0, east = up, down = up, west = east] = insets.map((one) =>
    one.endsWith('%') ? parseFloat(one) : 0,
  );
  return up + down >= 100 || east + west >= 100 || /^circle\(0(?:px|%)/.test(clipPath);
}

/** In the top layer, where nothing around it bears on it. */
export function isOnTop(element: Element): boolean {
  const mayBe = element.localName === 'dialog' || element.hasAttribute('popover');
  return mayBe && element.matches(':modal, :is(:popover-open)');
}

function insideBorders(element: Element, style: CSSStyleDeclaration): Box {
  const { left, right, top, bottom, width } = element.getBoundingClientRect();
  const scale = width / (element as HTMLElement).offsetWidth || 1;
  const border = (side: string): number =>
    parseFloat(style.getPropertyValue(`border-${side}-width`)) * Math.min(scale, 1);
  return [
    [left + border('left'), right - border('right')],
    [top + border('top'), bottom - border('bottom')],
  ];
}

function limitsOf(element: Element, style: CSSStyleDeclaration): Frame['limits'] {
  const isContained = /paint|strict|content/.test(style.contain);
  // One that is put off has no size until a person scrolls near it.
  if (style.overflow === 'visible' && (!isContained || style.contentVisibility === 'auto'))
    return [];
  const [overflowX = '', overflowY = ''] = [style.overflowX, style.overflowY].map((one) =>
    isContained && one === 'visible' ? 'clip' : one,
  );
  if (style.display === 'inline' && isA(element, HTMLElement)) return [];
  const [x, y] = insideBorders(element, style);
  const limit = (overflow: string, span: Span, slack: number): Limit | undefined =>
    overflow === 'visible' ? undefined : { span, slack: /auto|scroll/.test(overflow) ? slack : 0 };
  return [
    limit(overflowX, x, element.scrollWidth - element.clientWidth),
    limit(overflowY, y, element.scrollHeight - element.clientHeight),
  ];
}

function pageLimits(isFixed: boolean, owner: Document): Frame['limits'] {
  const { documentElement: page, body, defaultView } = owner;
  const { innerWidth, innerHeight } = defaultView!;
  // Not so downwards: a page that is locked behind a dialog still has its lower part.
  const isNarrow = [page, body].some((one) => /hidden|clip/.test(getComputedStyle(one).overflowX));
  return [
    { span: [0, innerWidth], slack: isFixed || isNarrow ? 0 : page.scrollWidth - page.clientWidth },
    {
      span: [0, innerHeight],
      slack: isFixed ? 0 : Math.max(0, page.scrollHeight - page.clientHeight),
    },
  ];
}

/** For one look at the page: it keeps what it has measured. */
export class Clipping {
  readonly #frames = new Map<Element, Frame>();
  readonly #page = new Map<boolean, Frame['limits']>();
  readonly #styleOf: (element: Element) => CSSStyleDeclaration;

  constructor(styleOf: (element: Element) => CSSStyleDeclaration) {
    this.#styleOf = styleOf;
  }

  /** @param owner The element whose box it is, or whose text. */
  whyClipped(rect: DOMRect, owner: Element): string | undefined {
    let box = boxOf(rect);
    let position = 'static';
    for (let at: Element | null = owner; at && at !== owner.ownerDocument.body; at = parentOf(at)) {
      const frame = this.#frameOf(at);
      if (frame.isCutAway) return `${tagOf(at)} is clipped to nothing`;
      const looksFurther =
        position === 'fixed' || (position === 'absolute' && frame.position === 'static');
      const escapes = looksFurther && !frame.holdsFixed;
      if (!escapes) {
        const rest = limited(box, frame.limits);
        if (!rest) return `${tagOf(at)} cuts it off`;
        [box, position] = [rest, frame.position];
      }
      // The page has yet to make room for what is put off.
      if (frame.isPutOff) box = sameRoomAs(at);
      if (frame.isOnTop) break;
    }
    const isFixed = position === 'fixed';
    const isInFrame = owner.ownerDocument !== document;
    const limits =
      (!isInFrame && this.#page.get(isFixed)) || pageLimits(isFixed, owner.ownerDocument);
    if (!isInFrame) this.#page.set(isFixed, limits);
    // QUnit keeps its fixture off the screen, unless Ember's styles bring it back.
    const isOff = !limited(box, limits) && !this.#isFixtureAway(owner);
    return isOff ? 'it lies off the screen' : undefined;
  }

  #isFixtureAway(element: Element): boolean {
    return (element.closest('#qunit-fixture')?.getBoundingClientRect().right ?? 0) < 0;
  }

  #frameOf(element: Element): Frame {
    let frame = this.#frames.get(element);
    if (frame) return frame;
    const style = this.#styleOf(element);
    const hasBox = style.display !== 'contents';
    const position = hasBox ? style.position : 'static';
    frame = {
      limits: hasBox ? limitsOf(element, style) : [],
      isCutAway: hasBox && isCutAway(style, position),
      position,
      get holdsFixed() {
        const effects = [
          style.transform,
          style.translate,
          style.scale,
          style.filter,
          style.perspective,
        ];
        return (
          hasBox &&
          (effects.some((one) => one !== 'none') ||
            /layout|paint|strict|content|transform/.test(style.contain + style.willChange))
        );
      },
      isOnTop: isOnTop(element),
      isPutOff: style.contentVisibility === 'auto',
    };
    this.#frames.set(element, frame);
    return frame;
  }
}
