import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { contentOf } from '../../dist/trace/file-content.js';
import { maskFor, passwordsWrittenIn } from '../../dist/trace/secrets.js';
import { TraceWriter } from '../../dist/trace/trace-writer.js';
import { saved, tempApp } from './temp-app.js';

const VIEW = { page: { missing: '' }, marked: [] };

/** What is stored of an attempt with one stage. */
function stored({ calls = [], files = [], passwords = [], console = [], dist = '' }) {
  const written = [];
  const writer = new TraceWriter({ traceFile: (id) => written.push(id) }, dist);
  const stages = [{ before: VIEW, after: VIEW, calls, waits: [], console }];
  const sent = { passwords, kept: { stages, pages: [], files } };
  const { body } = writer.attachmentsFor(sent, { name: '', steps: [] }, {}).at(-1);
  const trace = JSON.parse(gunzipSync(Buffer.from(body, 'base64')));
  return { ...trace.stages[0], files: trace.files, written };
}

const callWith = (request, response) => ({
  method: 'POST',
  url: '/a',
  status: 200,
  request,
  response,
});
const maskedBody = (body) =>
  stored({ calls: [callWith({ headers: [], body })] }).calls[0].request.body;

describe('masking', () => {
  test('takes the values of secret headers, and leaves the others', () => {
    const names = [
      'Authorization',
      'proxy-authorization',
      'Cookie',
      'set-cookie',
      'X-Api-Key',
      'X-CSRF-Token',
    ];
    const content = { headers: [...names.map((name) => [name, 'v']), ['Accept', 'v']] };
    const [{ request, response }] = stored({ calls: [callWith(content, content)] }).calls;
    for (const { headers } of [request, response])
      assert.deepEqual(headers, [...names.map((name) => [name, '*****']), ['Accept', 'v']]);
  });

  for (const [body, expected] of [
    [
      '{"user":{"name":"Ann","newPassword":"a\\"b"}}',
      '{"user":{"name":"Ann","newPassword":"*****"}}',
    ],
    [
      '{ "passcode" : 1234, "passes": 12345678901234567890 }',
      '{ "passcode" : "*****", "passes": 12345678901234567890 }',
    ],
    [
      'grant_type=password&username=ann&password=x',
      'grant_type=password&username=ann&password=*****',
    ],
    ['{"password":"cut of', '{"password":"*****"'],
    ['user%5Bpass%5D=x&passenger=ann', 'user%5Bpass%5D=*****&passenger=ann'],
  ])
    test(`in the body ${body}`, () => assert.equal(maskedBody(body), expected));

  test('a secret that a call has sent is masked wherever else it shows', () => {
    const request = {
      headers: [['Authorization', 'Bearer abc.def.ghi']],
      body: '{"password":"open sesame"}',
    };
    const { console } = stored({
      calls: [callWith(request)],
      console: ['abc.def.ghi, open sesame, open+sesame'],
    });
    assert.deepEqual(console, ['*****, *****, *****']);
  });

  test('what an answer says about a password is not taken for one', () => {
    const calls = [callWith(undefined, { headers: [], body: '{"password":"is too short"}' })];
    assert.deepEqual(stored({ calls, console: ['It is too short'] }).console, ['It is too short']);
  });

  test('a short password is not looked for inside other words', () => {
    assert.equal(
      maskFor(['a', 'test', '.*'])('a "a" latest test ".*"'),
      'a "*****" latest ***** "*****"',
    );
  });

  test('a password is masked before its text is cut', () => {
    const { console } = stored({
      passwords: ['sesame-street'],
      console: [`${'-'.repeat(1990)}sesame-street${'-'.repeat(99)}`],
    });
    assert.match(console[0], /^-{1990}\*{5}-{5}… \(cut after 2,000 characters\)$/);
  });

  for (const [text, expected, rows] of [
    ['I fill in "Password" with "x"', ['x']],
    ['I fill in the Password-Field with "x"', ['x']],
    ["she enters 'x' into the “New password” field", ['x']],
    ['I sign in as "Ann" with the password "x"', ['x']],
    ['I click "Forgot password" in "Login"', []],
    [
      'I fill in the following:',
      ['x'],
      [
        ['Password', 'x'],
        ['Name', 'Ann'],
      ],
    ],
    [
      'the following users exist:',
      ['x', 'y'],
      [
        ['name', 'password'],
        ['Ann', 'x'],
        ['Bob', 'y'],
      ],
    ],
  ])
    test(`the passwords in: ${text}`, () => {
      const dataTable = rows && {
        rows: rows.map((cells) => ({ cells: cells.map((value) => ({ value })) })),
      };
      assert.deepEqual(passwordsWrittenIn({ text, argument: { dataTable } }), expected);
    });
});

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'trace-'));
  const dist = join(folder, 'dist');
  mkdirSync(dist);
  writeFileSync(join(folder, 'outside.png'), 'outside');
  writeFileSync(join(dist, 'a b.png'), 'built');
  writeFileSync(join(dist, 'code.js'), 'code');
  writeFileSync(join(dist, 'large.png'), Buffer.alloc(5 * 2 ** 20 + 1));
  const read = (url, content) =>
    contentOf({ kind: 'picture', url, content }, dist)?.bytes.toString();

  test('come from the build, also under a rootURL', () => {
    assert.deepEqual(
      [read('/a%20b.png?v=1', 'data:,sent'), read('/my-app/a%20b.png')],
      ['built', 'built'],
    );
    assert.equal(read('/api/a%20b.png', 'data:image/svg+xml,100% sent'), '100% sent');
  });

  test('never come from outside the build, and are only pictures and fonts', () => {
    for (const url of [
      '/../outside.png',
      '/%2E%2E/outside.png',
      '//example.test/a%20b.png',
      '/code.js',
    ])
      assert.equal(read(url), undefined, url);
  });

  test('one that is too large or cannot be read is named', () => {
    const files = ['/large.png', 'https://example.test/a.png'].map((url) => ({
      name: url,
      url,
      kind: 'linked',
    }));
    const result = stored({ files, dist });
    assert.deepEqual(Object.values(result.files), [
      { missing: '/large.png is larger than 5 MB.' },
      {
        missing: 'https://example.test/a.png is not in the build, and the page could not read it.',
      },
    ]);
    assert.deepEqual(result.written, []);
  });
});

test('a long body and many calls are cut, and it says so', () => {
  assert.match(maskedBody('x'.repeat(20_001)), /^x{20000}… \(cut after 20,000 characters\)$/);
  const { calls, earlierCalls } = stored({ calls: Array.from({ length: 203 }, () => callWith()) });
  assert.deepEqual([calls.length, earlierCalls], [200, 3]);
});

test('beyond its limit a trace leaves out the pages of scenarios that pass first, and says so', () => {
  // Each of the seven attempts gets 20 MB.
  const withPages = (text) =>
    text.replace(/^\{"testCaseStarted":.*$/gm, (line) => {
      const attachment = {
        testCaseStartedId: JSON.parse(line).testCaseStarted.id,
        mediaType: 'application/vnd.ember-yadda.trace+gzip',
        contentEncoding: 'BASE64',
        body: randomBytes(15 * 2 ** 20).toString('base64'),
      };
      return `${line}\n${JSON.stringify({ attachment })}`;
    });
  const app = tempApp({
    one: withPages(saved('shard-1.ndjson')),
    two: withPages(saved('shard-2.ndjson')),
  });
  app.expect(
    ['report', 'one', 'two', '--format=trace:trace.html'],
    1,
    'A trace holds at most 100 MB',
    'leaves out the pages of 2 scenarios',
  );
  const html = app.read('trace.html');
  assert.ok(html.length < 101 * 2 ** 20);
  const cut = [...html.matchAll(/data-name="entry">(.*)<\/script>/g)]
    .map(([, json]) => JSON.parse(json))
    .flatMap(({ verdict, trace }) => (trace.missing ? `${verdict}: ${trace.missing}` : []));
  assert.deepEqual(cut, [
    'failed as expected: The pages are left out, since the trace had reached 100 MB.',
    'passed: The pages are left out, since the trace had reached 50 MB.',
  ]);
});
