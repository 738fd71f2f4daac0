// Frames of the same origin, which labels and the pointer enter.

/** `instanceof`, also for a node in a frame, whose window has classes of its own. */
export function isA<Kind extends Node>(node: unknown, kind: new () => Kind): node is Kind {
  if (node instanceof kind) return true;
  const owner = (node as Node | null | undefined)?.ownerDocument;
  const own =
    owner && owner !== document && (Reflect.get(owner.defaultView ?? {}, kind.name) as unknown);
  return typeof own === 'function' && node instanceof own;
}

/** None for an element that is no frame, and for a frame of another origin. */
export function documentIn(element: Element): Document | undefined {
  return (
    (element.localName === 'iframe' && (element as HTMLIFrameElement).contentDocument) || undefined
  );
}

/** None for a node of the app's own document. */
export function frameAround({ ownerDocument }: Element | Text): Element | undefined {
  return (ownerDocument !== document && ownerDocument.defaultView?.frameElement) || undefined;
}

/** Where a frame's content begins, in the document that holds the frame. */
export function cornerOf(frame: Element): { x: number; y: number } {
  const [{ left, top }, { paddingLeft, paddingTop }] = [
    frame.getBoundingClientRect(),
    getComputedStyle(frame),
  ];
  return {
    x: left + frame.clientLeft + parseFloat(paddingLeft),
    y: top + frame.clientTop + parseFloat(paddingTop),
  };
}

/** A box of the element's, in the coordinates of the app's own window. */
export function inAppWindow(box: DOMRect, element: Element): DOMRect {
  const frame = frameAround(element);
  if (!frame) return box;
  const { x, y } = cornerOf(frame);
  return inAppWindow(new DOMRect(box.x + x, box.y + y, box.width, box.height), frame);
}
