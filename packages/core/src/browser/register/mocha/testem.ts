interface TestemResult {
  pending?: number;
  skipped?: number;
}

interface Testem {
  hookIntoTestFramework(): void;
  on(event: 'test-result', listener: (result: TestemResult) => void): void;
}

export function connectTestem(): void {
  const { Testem } = globalThis as { Testem?: Testem };
  // Testem's script looks for a framework as it loads, which is before Mocha does.
  Testem?.hookIntoTestFramework();
  // Its Mocha adapter says `pending`, which its reporters count as a pass.
  Testem?.on('test-result', (result) => {
    if (result.pending) result.skipped = 1;
  });
}
