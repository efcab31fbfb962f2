import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MINUTE_MS, TimeZone } from '@sightline/base';
import { closing, temporaryFolder } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { judgeFixTimes } from '@sightline/vendor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { doctor, editReplies, keepPushing } from './doctor-rig.ts';

function rename(row: Json, from: string, to: string) {
  row[to] = row[from];
  delete row[from];
}

async function shopsWith(edit: (camera: Json) => void) {
  const shops = await closing(startAngelcam({ devices: 2, sharedCameras: 0 }));
  const baseUrl = await editReplies(shops.account.baseUrl, (path, reply) => {
    if (path.startsWith('/v1/cameras/?')) reply.results.forEach(edit);
  });
  return { shops, account: { ...shops.account, baseUrl } };
}

test('an unknown field and a missing optional one are listed, and are no failure', async () => {
  const { account } = await shopsWith((camera) => rename(camera, 'tags', 'labels'));

  const { works, text } = await doctor([account]);

  expect(text).toMatch(/- camera list row: missing tags.*; unknown .*labels/);
  expect(works).toBe(true);
});

test('a lenient field does not hide a value that cannot be read, however deep', async () => {
  const { account } = await shopsWith((camera) => {
    camera.audio_enabled = 'yes';
    for (const stream of camera.streams) rename(stream, 'url', 'href');
  });

  const { works, text } = await doctor([account]);

  expect(text).toMatch(
    /FAILED +Reply shapes +camera list row: cannot read audio_enabled \(string\); missing streams\[\]\.url \(required\).*; unknown .*streams\[\]\.href/,
  );
  expect(works).toBe(false);
});

test('a row that is dropped from the end of a long list is not passed over', async () => {
  const shops = await closing(startAngelcam({ devices: 1, sharedCameras: 0 }));
  const baseUrl = await editReplies(shops.account.baseUrl, (path, reply) => {
    if (!path.startsWith('/v1/sensors/')) return;
    reply.results = [...Array(600).fill(reply.results[0]), 'no sensor'];
  });

  const { text } = await doctor([{ ...shops.account, baseUrl }]);

  expect(text).toMatch(/warning +Reply shapes +Left out \(sensor list row\)/);
  expect(text).not.toContain('can read all');
});

test("the fixes that Howen's code reads by hand are compared too", async () => {
  const depot = await closing(startHowen({ devices: 1, historyDays: 1 }));
  const baseUrl = await editReplies(depot.account.baseUrl, (path, reply) => {
    if (!path.includes('getApiTrackList')) return;
    for (const row of reply.data.dataList) rename(row, 'latitude', 'lat');
  });
  const location = { dtu: '2099-01-01 00:00:00', latitude: '1', longitude: '2', speed: 'fast' };
  const frame = { action: '80003', payload: { deviceID: depot.deviceIds()[0], location } };
  await keepPushing(depot, () => depot.pushFrame(JSON.stringify(frame)));

  const { text } = await doctor([{ ...depot.account, baseUrl }]);

  expect(text).toMatch(
    /FAILED .* detailed track row: missing latitude \(required\); unknown .*lat\b/,
  );
  expect(text).toMatch(/FAILED .* status push: cannot read location.speed \(string\)/);
});

function suggestedIn(text: string) {
  return parse(/add to the account: `(.*)`/.exec(text)?.[1] ?? '');
}

test("VisionMax's other field names get an override, which cures them", async () => {
  const vans = await closing(startVisionMax({ devices: 2 }));
  const baseUrl = await editReplies(vans.account.baseUrl, (_, reply) => {
    for (const row of Array.isArray(reply.data) ? reply.data : []) {
      for (const gps of [row.start_gps, row.last_gps]) if (gps) rename(gps, 'lat', 'latitude');
      if (!('imei1' in row)) continue;
      rename(row, 'cid', 'device_cid');
      rename(row, 'serial_number', 'sn');
    }
  });

  const before = await doctor([{ ...vans.account, baseUrl }]);
  const suggested = suggestedIn(before.text);
  const after = await doctor([{ ...vans.account, baseUrl, ...suggested }]);

  expect(before.works).toBe(false);
  expect(suggested).toEqual({
    fieldNames: { device: { cid: 'device_cid', serial_number: 'sn' }, gps: { lat: 'latitude' } },
  });
  expect(after.text).toContain('0 failed, 0 warnings');
});

test('a token under another name gets an override too', async () => {
  const vans = await closing(startVisionMax({ devices: 1 }));
  const baseUrl = await editReplies(vans.account.baseUrl, (path, reply) => {
    if (path !== '/V2/auth') return;
    reply.data = { accessToken: reply.data.access_token ?? reply.data.token };
  });

  const suggested = suggestedIn((await doctor([{ ...vans.account, baseUrl }])).text);

  expect(suggested).toEqual({ fieldNames: { login: { access_token: 'accessToken' } } });
  expect((await doctor([{ ...vans.account, baseUrl, ...suggested }])).works).toBe(true);
});

test('the report has types, and no value, id, host or key that is data', async () => {
  const { shops, account } = await shopsWith((camera) => {
    camera.name = 'backdoor';
    camera.backdoor = true;
    camera[`cam${camera.id}`] = 1;
    camera.viewers = { nightshift: { seen: 1, via: 'app' }, dayshift: { seen: 2, via: 'web' } };
    camera.peers = { 'edge.example.com': 1, '10.0.0.7': 'up', Warehouse: true };
  });
  const reportPath = join(temporaryFolder(), 'report.json');

  await doctor([{ ...account, id: 'acme' }], { reportPath });

  const text = readFileSync(reportPath, 'utf8');
  const { fields } = JSON.parse(text).accounts[0].shapes.find(
    ({ kind }: Json) => kind === 'camera list row',
  );
  expect(fields).toContainEqual({ path: 'streams[].url', types: ['string'], state: 'expected' });
  expect(fields).toContainEqual({ path: 'viewers', types: ['object'], state: 'unknown' });
  expect(fields).toContainEqual({ path: 'viewers.*.seen', types: ['number'], state: 'unexamined' });
  expect(text).not.toMatch(/acme|backdoor|shift|example|Warehouse|\d\d|\d\.\d|:\/\/|@/);
  for (const secret of shops.secrets()) expect(text).not.toContain(secret);
});

test('the report gives no secret away, as a key or by a gap where a word should be', async () => {
  const { account } = await shopsWith((camera) => (camera.opensesame = 1));
  const reportPath = join(temporaryFolder(), 'report.json');
  const accounts = ['string', 'opensesame'].map((id) => ({ ...account, id, webhookSecret: id }));

  await doctor(accounts, { reportPath, accountId: 'string' });

  const text = readFileSync(reportPath, 'utf8');
  expect(text).toContain('"string"');
  expect(text).not.toMatch(/hidden|opensesame/);
});

test('a report replaces only an earlier one, and only once it is complete', async () => {
  const { shops, account } = await shopsWith(() => {});
  const folder = temporaryFolder();
  const reportPath = join(folder, 'report.json');
  writeFileSync(reportPath, 'secret: precious');

  await expect(doctor([account], { reportPath })).rejects.toThrow('is not an earlier report');
  await expect(doctor([account], { reportPath: folder })).rejects.toThrow('it is a folder');
  await expect(doctor([account], { reportPath: join(folder, 'no/report.json') })).rejects.toThrow(
    'there is no such file or folder',
  );
  expect(readFileSync(reportPath, 'utf8')).toBe('secret: precious');
  expect(shops.requests.matching()).toEqual([]);

  const earlier = '{ "format": 1, "accounts": [] }';
  const seen: string[] = [];
  writeFileSync(reportPath, earlier);
  await doctor([account], {
    reportPath,
    onOutput: () => seen.push(readFileSync(reportPath, 'utf8')),
  });
  expect(seen[0]).toBe(earlier);
  expect(seen.at(-1)).toContain('camera list');
});

test('any two zones are told apart by a fix of the last few minutes', () => {
  const nowMs = Date.UTC(2026, 0, 15);
  const offsets = fc.constantFrom(
    '-11:00',
    '-03:30',
    '+00:00',
    '+01:00',
    '+05:45',
    '+09:30',
    '+14:00',
  );
  fc.assert(
    fc.property(offsets, offsets, fc.nat(4 * MINUTE_MS), (real, configured, ageMs) => {
      const zone = new TimeZone(configured);
      const readAs = zone.parse(new TimeZone(real).format(nowMs - ageMs))!;
      const { outcome, fix = '' } = judgeFixTimes([readAs], nowMs, { key: 'timeZone', zone });
      expect(outcome).toBe(real === configured ? 'ok' : 'failed');
      expect(fix.includes(`UTC${real}`)).toBe(real !== configured);
    }),
    { seed: 10 },
  );
});

function judgeMinutesAhead(...minutes: number[]) {
  const nowMs = Date.UTC(2026, 0, 15);
  const times = minutes.map((each) => nowMs + each * MINUTE_MS);
  return judgeFixTimes(times, nowMs, { key: 'timeZone', zone: new TimeZone('UTC') });
}

test.for([
  ['one wrong clock among right ones', [0, -1, 480], 'ok'],
  ['a parked fleet', [-137], 'warning'],
  ['a fix whose age is the offset of no zone', [-90], 'warning'],
  ['a parked fleet with one clock that is years ahead', [-137, 5_000_000], 'warning'],
  ['a fleet with no fix', [], 'skipped'],
] as const)('%s is no wrong zone', ([, minutes, outcome]) => {
  expect(judgeMinutesAhead(...minutes).outcome).toBe(outcome);
});

test('one clock that is years ahead does not hide the zone of the others', () => {
  expect(judgeMinutesAhead(479, 480, 5_000_000).fix).toContain('UTC+08:00');
  expect(judgeMinutesAhead(5_000_000).outcome).toBe('failed');
});

test('a fix that may only be old is said to be so', () => {
  expect(judgeMinutesAhead(-120).fix).toContain('If no vehicle is moving');
  expect(judgeMinutesAhead(120).fix).not.toContain('If no vehicle is moving');
});
