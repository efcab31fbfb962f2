import type { Json } from '@sightline/e2e/client';
import { startRedisServer } from '@sightline/e2e/redis-server';
import type { TestSightline } from '@sightline/e2e/sightline';
import { expect, test } from 'vitest';
import { at, device, guid, links, startApi, startRecorder, states, watch } from './rig.ts';

const PUT_DEVICES = `mutation ($rows: [ZenitelDeviceInput!]!) {
  result: zenitelImportDevices(accountId: "gates", devices: $rows) { added replaced } }`;
const PUT_RECORDINGS = `mutation ($rows: [ZenitelRecordingInput!]!) {
  result: zenitelImportRecordings(accountId: "gates", recordings: $rows) { added replaced } }`;
const REMOVE_DEVICES = `mutation ($ids: [String!]!) {
  result: zenitelRemoveDevices(accountId: "gates", ids: $ids) }`;
const REMOVE_RECORDINGS = `mutation ($deviceId: ID!, $ids: [String!], $endedBefore: DateTime) {
  result: zenitelRemoveRecordings(deviceId: $deviceId, ids: $ids, endedBefore: $endedBefore) }`;
const DAY = `from: "${at('00:00')}", to: "${at('23:59')}"`;

async function change(api: TestSightline, mutation: string, variables: object) {
  return (await api.query(mutation, variables)).result;
}

async function recordingIds(api: TestSightline, id: string) {
  const { recordings } = await device(api, id, `recordings(${DAY}) { nodes { raw } }`);
  return recordings.nodes.map(({ raw }: Json) => raw.id);
}

function recording(number: number, deviceId: string, start = '10:00', end = '10:01') {
  return { id: guid(number), deviceId, start: at(start), end: at(end) };
}

test('an import is seen by every replica, plays, and can be removed', async (context) => {
  const { recorder } = await startRecorder(0);
  const redis = (await startRedisServer(context)).url;
  const { api: one } = await startApi(recorder, {}, { redis });
  const { api: other } = await startApi(recorder, {}, { redis });
  const { id } = recorder.addDevice({ kind: 'mjpeg-camera', id: guid(1) });
  const braced = `{${id.toUpperCase()}}`;

  const rows = [{ id: braced, name: 'Side door', protocol: 'MJPEG' }];
  expect(await change(other, PUT_DEVICES, { rows })).toEqual({ added: 1, replaced: 0 });
  await expect.poll(() => states(one)).toEqual({ [id]: 'ONLINE' });
  expect(await recordingIds(one, id)).toEqual([]);

  const recordings = [recording(3, id, '11:00', '11:01'), recording(2, id)];
  for (const row of recordings) recorder.addRecording(row);
  const respelt = [
    { ...recordings[0], deviceId: braced },
    { ...recordings[1], deviceId: `gates:${id}` },
  ];
  expect(await change(other, PUT_RECORDINGS, { rows: respelt })).toEqual({ added: 2, replaced: 0 });
  expect(await change(one, PUT_RECORDINGS, { rows: recordings })).toEqual({
    added: 0,
    replaced: 2,
  });
  expect(await recordingIds(one, id)).toEqual([guid(2), guid(3)]);
  await watch((await links(other, id, `playback(from: "${at('09:00')}")`)).MJPEG);

  const old = { deviceId: `gates:${id}`, endedBefore: at('10:30') };
  expect(await change(other, REMOVE_RECORDINGS, old)).toBe(1);
  expect(await recordingIds(one, id)).toEqual([guid(3)]);

  expect(await change(other, REMOVE_DEVICES, { ids: [braced, guid(9)] })).toBe(1);
  expect(await states(one)).toEqual({});
  await change(one, PUT_DEVICES, { rows });
  expect(await recordingIds(one, id)).toEqual([]);
});

test('a restart keeps what was imported, and shows an edited configuration', async (context) => {
  const { recorder, intercom } = await startRecorder();
  const redis = (await startRedisServer(context)).url;
  const { api: before } = await startApi(recorder, {}, { redis });
  await change(before, PUT_DEVICES, { rows: [{ id: guid(1), name: 'Lift', protocol: 'RTSP' }] });
  await change(before, PUT_RECORDINGS, { rows: [recording(2, intercom)] });
  expect(await recordingIds(before, intercom)).toEqual([guid(2)]);
  await before.close();

  const { api } = await startApi(recorder, { recordings: [recording(3, intercom)] }, { redis });
  await expect.poll(() => recordingIds(api, intercom)).toEqual([guid(2), guid(3)]);
  expect(await device(api, guid(1), 'name')).toEqual({ name: 'Lift' });
});

test("a restart with another address or ffmpeg gives no recording's old links", async (context) => {
  const { recorder, intercom } = await startRecorder();
  const redis = (await startRedisServer(context)).url;
  const recordings = [recording(1, intercom)];
  async function expectLinks(keys: object, urls: unknown[]) {
    const { api } = await startApi(recorder, { recordings, ...keys }, { redis });
    const fields = `recordings(${DAY}) { nodes { media { url } } }`;
    const read = async () => (await device(api, intercom, fields)).recordings.nodes[0].media;
    await expect.poll(read).toEqual(urls.map((url) => ({ url })));
    await api.close();
  }
  const direct = (host: string) => expect.stringContaining(`rtsp://${host}:`);
  const converted = expect.stringContaining('/media/');

  const noFfmpeg = { ffmpeg: './no-such-program' };
  await expectLinks(noFfmpeg, [direct('127.0.0.1')]);
  await expectLinks({ ...noFfmpeg, host: 'localhost' }, [direct('localhost')]);
  // Any program will do, because no link is opened.
  await expectLinks({ ffmpeg: process.execPath, host: 'localhost' }, [
    converted,
    converted,
    direct('localhost'),
    converted,
  ]);
});

test('an import hides a configured row until it is removed', async () => {
  const { recorder, intercom } = await startRecorder();
  const { api } = await startApi(recorder, { recordings: [recording(1, intercom)] });
  const fields = `name recordings(${DAY}) { nodes { endedAt } } ... on ZenitelDevice { imported }`;
  const configured = await device(api, intercom, fields);

  const renamed = [{ id: intercom.toUpperCase(), name: 'Barrier', protocol: 'RTSP' }];
  expect(await change(api, PUT_DEVICES, { rows: renamed })).toEqual({ added: 0, replaced: 1 });
  await change(api, PUT_RECORDINGS, { rows: [recording(1, intercom, '10:00', '10:09')] });
  expect(await device(api, intercom, fields)).toEqual({
    name: 'Barrier',
    imported: true,
    recordings: { nodes: [{ endedAt: at('10:09') }] },
  });

  const deviceId = `gates:${intercom}`;
  for (const [mutation, variables] of [
    [REMOVE_DEVICES, { ids: [deviceId] }],
    [REMOVE_RECORDINGS, { deviceId, ids: [`${deviceId}:${guid(1)}`] }],
  ] as const) {
    expect(await change(api, mutation, variables)).toBe(1);
    expect((await api.error(mutation, variables)).message).toContain('from the configuration');
  }
  expect(await device(api, intercom, fields)).toEqual(configured);
  // Imports take a GUID in any spelling, but the API's ids have only one.
  expect(await device(api, intercom.toUpperCase(), 'id')).toBeNull();
});

test('a wrong call says why and changes nothing', async () => {
  const { recorder, intercom } = await startRecorder();
  const devices = recorder.account.devices.filter(({ protocol }) => protocol === 'rtsp');
  const { api } = await startApi(recorder, { devices, recordings: [], mjpegPort: undefined });
  const good = { id: guid(1), name: 'Lift', protocol: 'RTSP' };
  const call = recording(1, intercom);

  for (const [mutation, variables, cause] of [
    [
      PUT_DEVICES,
      { rows: [good, { ...good, id: 'lift/2' }] },
      'entry 2: id "lift/2" is not a GUID',
    ],
    [PUT_DEVICES, { rows: [good, { ...good, name: 'Other' }] }, 'is also at entry 1'],
    [PUT_DEVICES, { rows: [{ ...good, protocol: 'MJPEG' }] }, '`mjpegPort`'],
    [PUT_DEVICES, { rows: Array.from({ length: 1001 }, () => good) }, '1000 entries at most'],
    [PUT_RECORDINGS, { rows: [call, recording(2, guid(7))] }, "not one of the account's devices"],
    [PUT_RECORDINGS, { rows: [call, recording(2, intercom, '11:00')] }, 'end is before start'],
    [REMOVE_RECORDINGS, { deviceId: `gates:${intercom}` }, 'Give `ids` or `endedBefore`'],
  ] as const) {
    expect(await api.error(mutation, variables)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining(cause),
    });
  }
  expect(await device(api, guid(1), 'id')).toBeNull();
  expect(await recordingIds(api, intercom)).toEqual([]);
});

test('changes that come at once pass no limit, and leave no recording without its device', async () => {
  const { recorder } = await startRecorder(0);
  const { api } = await startApi(recorder);
  const lifts = (first: number, length: number) =>
    Array.from({ length }, (_, index) => ({
      id: guid(first + index),
      name: 'Lift',
      protocol: 'RTSP',
    }));

  await change(api, PUT_DEVICES, { rows: lifts(0, 1) });
  await Promise.all([
    api.request(REMOVE_DEVICES, { ids: [guid(0)] }),
    api.request(PUT_RECORDINGS, { rows: [recording(1, guid(0))] }),
  ]);
  await change(api, PUT_DEVICES, { rows: lifts(0, 1000) });
  expect(await recordingIds(api, guid(0))).toEqual([]);

  const answers = await Promise.all(
    [1000, 2000].map((first) => api.request(PUT_DEVICES, { rows: lifts(first, 501) })),
  );
  expect(answers.flatMap(({ errors = [] }) => errors)).toMatchObject([
    { message: expect.stringContaining('2000 imported devices at most') },
  ]);
});

test('pages through many recordings, and bounds how many it keeps and plays', async () => {
  const { recorder, intercom } = await startRecorder();
  const { api } = await startApi(recorder);
  for (let first = 0; first < 10_000; first += 1000) {
    const rows = Array.from({ length: 1000 }, (_, index) => recording(first + index, intercom));
    await change(api, PUT_RECORDINGS, { rows });
  }
  const oneMore = await api.error(PUT_RECORDINGS, { rows: [recording(10_000, intercom)] });
  expect(oneMore.message).toContain('Make room');

  const page = (after: string) =>
    device(
      api,
      intercom,
      `recordings(${DAY}, first: 300, after: ${after}) { nodes { raw } pageInfo { endCursor } }`,
    );
  const { endCursor } = (await page('null')).recordings.pageInfo;
  expect((await page(`"${endCursor}"`)).recordings.nodes[0].raw.id).toBe(guid(300));
  const tooLong = await api.error(
    `{ device(id: "gates:${intercom}") { playback(${DAY}) { url } } }`,
  );
  expect(tooLong.message).toContain('Ask for a shorter one');
});
