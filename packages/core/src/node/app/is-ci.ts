export function isCI(): boolean {
  return !['', '0', 'false'].includes(process.env['CI'] ?? '');
}
