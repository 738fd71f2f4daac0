// What Node and browsers both have, and the language's own library leaves out.
declare function queueMicrotask(callback: () => void): void;
declare const performance: { timeOrigin: number; now(): number };
