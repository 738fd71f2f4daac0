import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const workspace = fileURLToPath(new URL('../../..', import.meta.url));

export const digest = (data) => createHash('sha256').update(data).digest('hex').slice(0, 8);

/** Holds the apps of this checkout. They stay after a run, to be looked at. */
export const smokeFolder = join(realpathSync(tmpdir()), `ember-yadda-smoke-${digest(workspace)}`);
