import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfig } from '@sightline/cli';
import { temporaryFolder } from '@sightline/e2e/cleanup';
import { startSightline, TEST_SECRET } from '@sightline/e2e/sightline';
import { expect, test } from 'vitest';
import type { ZenitelConfig } from '../src/config.ts';
import { device, guid, startRecorder, states } from './rig.ts';

const [A, B, C] = [guid(1), guid(2), guid(3)];
const CLEAN = `id,name,protocol\n${A},Sør gate,mjpeg\n${B},"Lift, ""east""",rtsp\n`;
const DEVICES = [
  { id: A, name: 'Sør gate', protocol: 'mjpeg' },
  { id: B, name: 'Lift, "east"', protocol: 'rtsp' },
];

async function read(keys: object, file: string | Buffer = CLEAN) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'devices.csv'), file);
  const account = {
    id: 'gates',
    vendor: 'zenitel',
    host: '127.0.0.1',
    mjpegPort: '8080',
    rtspPort: '554',
    username: 'viewer',
    password: 'secret',
    timeZone: 'Europe/Oslo',
    devices: 'devices.csv',
    ...keys,
  };
  const general = { secret: TEST_SECRET, auth: 'none', accounts: [account] };
  return (await parseConfig(general, folder)).accounts[0]?.config as ZenitelConfig;
}

function startingAt(start: string) {
  return [{ id: C, deviceId: A, start, end: '2027-01-01T00:00:00Z' }];
}

test.for(
  Object.entries({
    'nothing odd': CLEAN,
    'a byte-order mark and CRLF': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
    semicolons: `sep=;\nid;name;protocol\n${A};Sør gate;mjpeg\n${B};Lift, "east";rtsp`,
    'a title and empty rows': `Devices, 5" screens,\n,,\n${CLEAN}\n,,\n`,
    'other columns in another order': `Protocol\tSite\t Name \tID\nMJPG\t1\tSør gate\t${A}\nRTSP\t1\tLift, "east"\t${B}`,
    'GUIDs in capitals and braces': `${CLEAN}{${A.toUpperCase()}},Sør gate,mjpeg`,
  }),
)('reads a file with %s', async ([, file]) => {
  expect((await read({}, file)).devices).toEqual(DEVICES);
});

test('reads a legacy code page only when it is named', async () => {
  const file = Buffer.from(CLEAN, 'latin1');
  await expect(read({}, file)).rejects.toThrow(/devices.csv: line 2 is not valid.*`csvEncoding`/);
  expect((await read({ csvEncoding: 'windows-1252' }, file)).devices).toEqual(DEVICES);
});

test.for([
  ['', 'line 1: there is no header'],
  ['Title\nid,name\n', 'line 2: the header lacks protocol'],
  ['id,name,protocol,Name\n', 'line 1: the header must name name once'],
  [`Title\n\n${CLEAN}\n7,Door,rtsp`, 'line 7: id "7" is not a GUID'],
  [`${CLEAN}${C},"Two\nlines",hls`, 'line 4: protocol "hls" is neither'],
  [`${CLEAN}${C},Door, west,rtsp`, 'line 4: there are more values than columns'],
  [`${CLEAN}${C},"Door,rtsp\n\n`, 'line 4: a quoted value does not end'],
  [`${CLEAN}${A},Door,rtsp`, `line 4: id ${A} is also at line 2`],
])('refuses a wrong file with its line and cause (%#)', async ([file, cause]) => {
  await expect(read({}, file)).rejects.toThrow(`accounts[0].devices: devices.csv: ${cause}`);
});

test.for([
  ['2026-03-01T08:00:00.1234567+01:00', '2026-03-01T07:00:00.123Z'],
  ['2026-03-01 08:00 -0530', '2026-03-01T13:30:00Z'],
  ['2026-03-01 08:00:00 UTC', '2026-03-01T08:00:00Z'],
  ['1 Mar 2026 08:00', '2026-03-01T07:00:00Z'],
  ['March 1, 2026 8:00 PM', '2026-03-01T19:00:00Z', 'day-first'],
  ['2026/7/1 8:00', '2026-07-01T06:00:00Z'],
  ['13.03.2026 08.00.30', '2026-03-13T07:00:30Z'],
  ['3/13/2026 12:30 AM', '2026-03-12T23:30:00Z'],
  ['01/02/2026 08:00', '2026-02-01T07:00:00Z', 'day-first'],
  ['01/02/2026 08:00', '2026-01-02T07:00:00Z', 'month-first'],
])('reads the time %s as %s', async ([start = '', instant = '', dateOrder]) => {
  const { recordings } = await read({ recordings: startingAt(start), dateOrder });
  expect(recordings[0]?.start).toBe(Date.parse(instant));
});

test.for([
  [{ recordings: startingAt('01/02/2026 08:00') }, 'set `dateOrder`'],
  [{ recordings: startingAt('13/02/2026 08:00'), dateOrder: 'month-first' }, 'is not month-first'],
  [{ recordings: startingAt('13/02/26 08:00') }, 'four digits'],
  [{ recordings: startingAt('2026-02-30 08:00') }, 'not a real date'],
  [{ recordings: startingAt('2026-03-29 02:30') }, 'does not exist in Europe/Oslo'],
  [{ recordings: startingAt('2026-10-25 02:30') }, 'occurs twice'],
  [{ recordings: startingAt('46082.33') }, 'is not a date and time'],
  [{ recordings: startingAt('2026-03-01 08:00'), timeZone: undefined }, '`timeZone`'],
  [{ recordings: startingAt('2026-03-01 08:00'), devices: [] }, "not one of the account's devices"],
  [{ rtspPort: undefined }, "line 3: protocol rtsp needs the account's `rtspPort`"],
  [{ host: 'http://127.0.0.1:8080' }, 'host: must be a host name'],
  [{ username: 'a:b' }, 'must not hold a colon'],
  [{ csvEncoding: 'ansi' }, 'not a known encoding'],
  [{ devices: 'missing.csv' }, 'missing.csv: there is no such file'],
  [{ devices: [{ ...DEVICES[0], id: { [A]: null } }] }, 'needs quotes'],
  [{ devices: [{ ...DEVICES[0], protocl: 'rtsp' }] }, 'did you mean protocol?'],
] as const)('refuses a configuration that is wrong or ambiguous (%#)', async ([keys, cause]) => {
  await expect(read(keys)).rejects.toThrow(cause);
});

test('serves devices and recordings from files that Excel saved', async () => {
  const { recorder, intercom } = await startRecorder();
  const folder = temporaryFolder();
  const files = {
    devices: `ID;Name;Protocol\r\n{${intercom.toUpperCase()}};Sør gate;RTSP\r\n`,
    recordings: `ID;Device ID;Start;End\r\n${C};${intercom};2026-03-01 11:00;2026-03-01 11:05\r\n`,
  };
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(folder, `${name}.csv`), `\uFEFF${text}`, 'utf16le');
  }
  const keys = { devices: 'devices.csv', recordings: 'recordings.csv' };
  const api = await startSightline({
    folder,
    accounts: [{ id: 'gates', ...recorder.account, ...keys }],
  });

  await expect.poll(() => states(api)).toEqual({ [intercom]: 'ONLINE' });
  const range = 'from: "2026-03-01T00:00:00Z", to: "2026-03-02T00:00:00Z"';
  expect(
    await device(api, intercom, `name recordings(${range}) { nodes { id startedAt } }`),
  ).toEqual({
    name: 'Sør gate',
    recordings: { nodes: [{ id: `gates:${intercom}:${C}`, startedAt: '2026-03-01T10:00:00Z' }] },
  });
});
