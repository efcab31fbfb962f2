import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@sightline/e2e/cleanup';
import { expect, test } from 'vitest';
import { suggestion } from '../src/config/suggestion.ts';
import { loadConfig } from '../src/index.ts';

const GOOD = `listen: { host: 127.0.0.1, port: \${PORT} }
secret: \${SECRET}
auth: none
accounts:
  - id: 007
    vendor: howen
    baseUrl: http://127.0.0.1:1
    username: true
    password: "hunter2 $\${LITERAL}"
    timeZone: Asia/Shanghai
    requestGapMs: 250
`;
const ENV = { PORT: '4711', SECRET: 'with: #odd, {characters} and enough of them' };

function load(text: string | Buffer) {
  const path = join(temporaryFolder(), 'sightline.yaml');
  writeFileSync(path, text);
  return loadConfig(path, ENV);
}

test.for([
  ['as typed', Buffer.from(GOOD)],
  ['with a byte-order mark and CRLF', Buffer.from(`\uFEFF${GOOD.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\uFEFF${GOOD}`, 'utf16le')],
] as const)(
  'a file %s keeps text as written, and fills in variables as text',
  async ([, bytes]) => {
    expect(await load(bytes)).toMatchObject({
      listen: { port: 4711 },
      secret: ENV.SECRET,
      dataDir: expect.stringMatching(/sightline-test-.*\.sightline$/),
      accounts: [
        {
          config: {
            id: '007',
            username: 'true',
            password: 'hunter2 ${LITERAL}',
            requestGapMs: 250,
          },
        },
      ],
    });
  },
);

test.for([
  ['timeZone', 'timezone', ':10: accounts[0].timezone: is not a known key; did you mean timeZone?'],
  ['    timeZone: Asia/Shanghai\n', '', ':5: accounts[0].timeZone: is required'],
  ['Asia/Shanghai', 'Mars/Base', ':10: accounts[0].timeZone: "Mars/Base" is not a time zone'],
  [
    'vendor: howen',
    'vendor: Howan',
    ':6: accounts[0].vendor: is not a known vendor; did you mean howen?',
  ],
  ['250', 'soon', ':11: accounts[0].requestGapMs: must be a'],
  ['id: 007', 'id: a:b', ':5: accounts[0].id: must be 1 to 64 letters'],
  ['http://127', 'ftp://127', ':7: accounts[0].baseUrl: must be a URL that starts with http://'],
  ['${SECRET}', '${UNSET}', ':2: the environment variable UNSET is not set'],
  ['${SECRET}', 'hunter2', ':2: secret: must have 32 characters'],
  ['127.0.0.1, port', '0.0.0.0, port', ':3: auth: `none` is accepted only on a loopback address'],
  ['auth: none\n', '', 'sightline.yaml: auth: '],
  ['auth: none', 'auth: none\nauth: none', ':4: not valid YAML (duplicate key)'],
  ['auth: none', 'auth: none\nredis: localhost:6379', ':4: redis: must be a URL'],
  ['"hunter2 $${LITERAL}"', '*hunter2', ':9: a value that starts with * needs quotes'],
  ['auth: none', 'auth: none\nredis: { url: a, password:hunter2 }', ':4: a key has no value'],
  ['auth: none', 'auth: none\nredis: { password: x,hunter2 }', ':4: a key has no value'],
  ['"hunter2 $${LITERAL}"', '${PASSWORD:-hunter2}', ':9: a variable takes no default'],
  ['${PORT}', '99999', ':1: listen.port: must be at most 65535'],
  ['requestGapMs: 250', 'timeoutMs: 0', ':11: accounts[0].timeoutMs: must be more than 0'],
  ['auth: none', 'auth: none\nengine: fast', ':4: engine: must be one of auto, joined,'],
  ['auth: none', 'auth: none\nsubgraphs: { hown: x }', 'is not a known key; did you mean howen?'],
  ['auth: none', 'auth: none\npublicUrl: http://a.test/?b', ':4: publicUrl: must have no ? or #'],
  ['  - id', '    id', ':5: accounts: must be a list'],
  ['auth: none', 'auth: none\n---', ':4: not valid YAML (multiple docs). Remove the `---`.'],
])('%j as %j is refused with the file, the key and the cause', async ([from, to, expected]) => {
  const { message } = await load(GOOD.replace(from!, () => to!)).catch((error) => error);
  expect(message).toContain('sightline.yaml');
  expect(message).toContain(expected);
  expect(message).not.toContain('hunter2');
});

test('all problems are named at once', async () => {
  const twice = GOOD + GOOD.slice(GOOD.indexOf('  - id')) + 'lisen: {}\n';
  await expect(load(twice)).rejects.toThrow(
    /lisen: is not a known key[^]*accounts\[1\]\.id: 007 is also/,
  );
});

test('a legacy code page is refused with its line, and a missing file by its name', async () => {
  await expect(load(Buffer.from(GOOD.replace('hunter2', 'grüße'), 'latin1'))).rejects.toThrow(
    'line 9 is not valid UTF-8',
  );
  await expect(loadConfig('nowhere.yaml')).rejects.toThrow('nowhere.yaml: there is no such file');
  await expect(loadConfig(temporaryFolder())).rejects.toThrow(/: it is a folder$/);
});

test('of several names that are near, the nearest is suggested', () => {
  expect(suggestion('depot-22', ['depot-1', 'depot-2'])).toBe('; did you mean depot-2?');
});
