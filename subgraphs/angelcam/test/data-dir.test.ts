import { chmodSync, chownSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@sightline/e2e/cleanup';
import { describe, expect, it, onTestFinished } from 'vitest';
import { settled, startVendor } from './rig.ts';

const ME = '{ angelcamMe(accountId: "shops") { email } }';
const TOKEN_CALL = /oauth\/token\//;
const NOBODY = 65_534;
const IS_ROOT = process.geteuid?.() === 0;

const folderAt = (path: string, mode = 0o777) => {
  mkdirSync(path);
  chmodSync(path, mode);
};
const inData = (spoil: (tokens: string) => void) => (dataDir: string) => {
  folderAt(dataDir);
  spoil(join(dataDir, 'tokens-v1'));
};

const SPOILED: [what: string, spoil: (dataDir: string) => void, cause: string][] = [
  ['is a file', (path) => writeFileSync(path, ''), 'data: it is not a folder'],
  ['is read-only', (path) => folderAt(path, 0o555), 'data: it is read-only'],
  ['is a link to nowhere', (path) => symlinkSync(`${path}-gone`, path), 'data: there is no such'],
  ['has a file as tokens-v1', inData((path) => writeFileSync(path, '')), 'v1: it is not a folder'],
  ['has a read-only tokens-v1', inData((path) => folderAt(path, 0o555)), 'v1: it is read-only'],
  ...['shops.login', 'shops.login.new'].map((name): (typeof SPOILED)[number] => [
    `has a folder as ${name}`,
    inData((path) => {
      folderAt(path);
      folderAt(join(path, name));
    }),
    `${name}: it is a folder`,
  ]),
];

async function expectRefusal(folder: string, userId: number | undefined, cause: string) {
  const vendor = await startVendor({ login: 'oauth' });
  if (userId) {
    chownSync(folder, userId, userId);
    process.seteuid!(userId);
  }
  const starting = vendor.serve({}, { folder, dataDir: 'data' });
  await starting.catch(() => {}).finally(() => userId && process.seteuid!(0));

  await expect(starting).rejects.toThrow(/^dataDir: vendors' tokens cannot be kept there/);
  await expect(starting).rejects.toThrow(cause);
  expect(vendor.calls(/./)).toBe(0);
}

describe.for(IS_ROOT ? [0, NOBODY] : [undefined])('as user %s', (userId) => {
  it.for(SPOILED)('a dataDir that %s stops the start', async ([, spoil, cause]) => {
    const folder = temporaryFolder();
    spoil(join(folder, 'data'));
    await expectRefusal(folder, userId, cause);
  });
});

it.runIf(IS_ROOT)("another user's tokens-v1 stops the start", async () => {
  const folder = temporaryFolder();
  inData((path) => folderAt(path, 0o755))(join(folder, 'data'));
  await expectRefusal(folder, NOBODY, 'tokens-v1: this user has no permission');
});

it('keeps its refresh token while the dataDir of a running server is read-only', async () => {
  const folder = temporaryFolder();
  const tokens = join(folder, 'a/b/tokens-v1');
  const vendor = await startVendor({ login: 'oauth', server: { folder, dataDir: 'a/b' } });
  const api = await settled(vendor, await vendor.serve());
  expect(readdirSync(tokens)).toEqual(['shops.login']);
  chmodSync(tokens, 0o500);
  onTestFinished(() => chmodSync(tokens, 0o700));
  vendor.sim.requests.clear();
  vendor.sim.expireAccessTokens();

  await expect(api.query(ME)).rejects.toThrow('until `dataDir` can be written to');
  expect(vendor.calls(TOKEN_CALL)).toBe(0);
  expect(api.logs.join()).toContain('tokens-v1: it is read-only');

  chmodSync(tokens, 0o700);
  expect((await api.query(ME)).angelcamMe.email).toContain('@');
  expect(vendor.calls(TOKEN_CALL)).toBe(1);
});
