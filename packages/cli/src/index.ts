import './storage/compile-cache.ts';
import { runCli } from './dispatch/run-cli.ts';

// A reader that leaves early, such as `head`, is no error. The command still runs to its end, so
// that it cleans up and its exit status stays true.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

process.exitCode = await runCli(process.argv.slice(2));
