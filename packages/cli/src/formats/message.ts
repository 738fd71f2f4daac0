import type { Format } from './format.ts';

export const format: Format = ({ write }) => ({
  update: (envelope) => write(`${JSON.stringify(envelope)}\n`),
});
