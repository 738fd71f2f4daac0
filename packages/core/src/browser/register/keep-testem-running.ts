interface Testem {
  emit: (event: string, ...args: unknown[]) => void;
}

/**
 * Testem ends the whole run at an uncaught error. During a scenario the runner charges such an error
 * to the running step, so the other scenarios can go on.
 */
export async function keepTestemRunning<Result>(run: () => Result): Promise<Awaited<Result>> {
  const testem = (globalThis as { Testem?: Testem }).Testem;
  if (!testem) return await run();
  const { emit } = testem;
  testem.emit = (event, ...args) => {
    if (event !== 'top-level-error') emit.call(testem, event, ...args);
  };
  try {
    return await run();
  } finally {
    testem.emit = emit;
  }
}
