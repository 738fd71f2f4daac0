import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** Writes a Markdown page. With --check on the command line, fails instead if it is stale. */
export async function writeOrCheck(path, script, paragraphs) {
  const filepath = fileURLToPath(new URL(`../${path}`, import.meta.url));
  const page = await format(paragraphs.join('\n\n'), {
    ...(await resolveConfig(filepath)),
    filepath,
  });
  if (!process.argv.includes('--check')) {
    writeFileSync(filepath, page);
  } else if (readFileSync(filepath, 'utf8') !== page) {
    console.error(`${path} is stale. Run: pnpm run ${script}`);
    process.exitCode = 1;
  }
}
