// Paths into a value, such as `posts[0].title`.

export function parsePath(path: string): string[] {
  const keys = path
    .replace(/\[(\d+)\]/g, '.$1')
    .replace(/^\./, '')
    .split('.');
  if (keys.some((key) => key === '' || /[[\]]/.test(key))) {
    throw new Error(`"${path}" is not a path such as "posts[0].title".`);
  }
  return keys;
}

/** Sees own properties only, so `constructor` is not in every object. */
export function valueAt(root: unknown, keys: string[]): unknown {
  return keys.reduce((value, key) => {
    const holder = Object(value) as Record<string, unknown>;
    return Object.hasOwn(holder, key) ? holder[key] : undefined;
  }, root);
}

/** Sets a value, with any objects missing on the way to it. Returns the undoing. */
export function setAt(root: object, path: string, value: unknown): () => void {
  const keys = parsePath(path);
  if (keys.includes('__proto__'))
    throw new Error(`Cannot set "${path}": "__proto__" is not allowed in a path.`);

  let holder = root as Record<string, unknown>;
  let key = keys.shift() as string;
  while (keys.length > 0 && valueAt(holder, [key]) != null) {
    if (typeof holder[key] !== 'object') {
      throw new Error(`Cannot set "${path}": "${key}" is a ${typeof holder[key]}, not an object.`);
    }
    holder = holder[key] as Record<string, unknown>;
    key = keys.shift() as string;
  }

  const before = Object.getOwnPropertyDescriptor(holder, key);
  holder[key] = keys.reduceRight((inner, name) => ({ [name]: inner }), value);
  return () => {
    if (before) Object.defineProperty(holder, key, before);
    else delete holder[key];
  };
}
