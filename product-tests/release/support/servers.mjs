// What a release talks to, on loopback.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { appFolder } from '../../support/app-folder.mjs';
import { printed } from '../../support/cli-app.mjs';

const VERDACCIO = 'verdaccio@6.10.4';
// With no uplink, it has only what is published to it.
const CONFIG = `storage: storage
packages:
  '@ember-yadda/*': { access: $all, publish: $all }
log: { type: stdout, level: warn }
`;

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

/** Passes requests on, except that it refuses to publish the packages named in `refused`. */
function gateTo(host, refused) {
  return createServer((request, response) => {
    const { method, url, headers } = request;
    if (method === 'PUT' && refused.has(decodeURIComponent(url.slice(1))))
      return request.resume().on('end', () => response.writeHead(403).end('{"error":"Refused"}'));
    const answer = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    request.pipe(forward(`http://${host}${url}`, { method, headers }, answer));
  });
}

export async function startRegistry() {
  const folder = appFolder(mkdtempSync(join(tmpdir(), 'registry-')), []);
  folder.write('package.json', '{}');
  folder.write('config.yaml', CONFIG);
  const { status, output } = await folder.run('npm', ['install', '--ignore-scripts', VERDACCIO]);
  if (status !== 0) throw new Error(output);

  const placeholder = createServer();
  const inner = await listening(placeholder);
  await once(placeholder.close(), 'close');
  const args = [
    'node_modules/verdaccio/bin/verdaccio',
    '--config=config.yaml',
    `--listen=${inner}`,
  ];
  const child = folder.start(process.execPath, args);
  await printed(child, inner);
  const refused = new Set();
  const gate = gateTo(inner, refused);
  const host = await listening(gate);
  return {
    refused,
    url: `http://${host}`,
    npmrc: `@ember-yadda:registry=http://${host}/\n//${host}/:_authToken=none\n`,
    async stop() {
      gate.close();
      await once((child.kill(), child), 'close');
      rmSync(folder.root, { recursive: true });
    },
  };
}

/** A stand-in for GitHub's API, which has nothing and notes what it is sent. */
export async function startGitHub() {
  const sent = [];
  const server = createServer(async (request, response) => {
    const isPost = request.method === 'POST';
    if (isPost) sent.push({ url: request.url, ...(await json(request)) });
    response.writeHead(isPost ? 201 : 404, { 'content-type': 'application/json' }).end('{}');
  });
  return { url: `http://${await listening(server)}`, sent, stop: () => server.close() };
}
