import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { requireTool } from '@sightline/e2e/tools';
import { createExecutor } from '@sightline/graph';
import { createVendorSubgraph } from '@sightline/vendor';
import { parse } from 'graphql';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { vendor } from '../src/index.ts';
import { HOUR, iso, MINUTE, NOW, range, startRig, type Rig } from './rig.ts';

let rig: Rig;
beforeAll(async () => {
  rig = await startRig({
    historyDays: 1,
    prepare: (howen) => howen.addDevice({ id: 'bus_7' }),
  });
});
afterAll(() => rig.close());
beforeEach(() => rig.howen.requests.clear());

const LAST_HOURS = range(NOW - 4 * HOUR, NOW - HOUR);

async function liveUrl(id?: string) {
  return (await rig.device('liveStreams(channel: 2) { url }', id)).liveStreams[0].url;
}

async function outcomeOf(url: string) {
  const response = await fetch(url);
  return { status: response.status, ...((await response.json()) as object) };
}

describe('streams', () => {
  it('lists main and sub streams without a call, and both play', async (context) => {
    requireTool(context, 'ffmpeg');
    const { liveStreams } = await rig.device(
      'liveStreams(channel: 2) { format channel label url }',
    );
    expect(liveStreams).toMatchObject([
      { format: 'FLV', channel: 2, label: 'main stream' },
      { format: 'FLV', channel: 2, label: 'sub stream' },
      { format: 'HLS', channel: 2, label: 'main stream' },
      { format: 'HLS', channel: 2, label: 'sub stream' },
      { format: 'JPEG', channel: 2, label: 'snapshot' },
    ]);
    expect((await rig.device('liveStreams { url }')).liveStreams).toHaveLength(20);
    expect(rig.howen.requests.matching()).toEqual([]);

    for (const { url } of liveStreams.slice(0, 2)) {
      expect(await decodedCodecs(context, url)).toEqual(['h264']);
    }
    const asked = rig.howen.requests
      .matching(/live/)
      .map(({ url }) => url.search.replace(/^[^_]+/, ''));
    expect(asked).toEqual([`_${rig.ids[0]}_2_1`, `_${rig.ids[0]}_2_0`]);
  });

  it('serves 20 viewers from one connection, and closes it after the last', async () => {
    await expect.poll(() => rig.howen.openStreams()).toBe(0);
    const url = await liveUrl();
    const viewers = await Promise.all(Array.from({ length: 20 }, () => fetch(url)));
    expect(rig.howen.requests.matching(/live/)).toHaveLength(1);
    await Promise.all(viewers.map(async ({ body }) => body?.cancel()));
    await expect.poll(() => rig.howen.openStreams()).toBe(0);
  });

  it('plays back from a time, which Howen gets as local time', async (context) => {
    const { playback } = await rig.device(`playback(${LAST_HOURS}, channel: 1) { url }`);
    expect(await decodedCodecs(context, playback[0].url)).toEqual(['h264']);
    expect(rig.howen.requests.matching(/replay/)[0]?.url.search).toMatch(
      /_1_20260310100000_20260310130000$/,
    );
    expect(await rig.deviceError(`playback(from: "${iso(NOW + HOUR)}") { url }`)).toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  });

  it('logs in again when the stream server finds the token dead', async (context) => {
    rig.howen.expireTokens();
    expect(await decodedCodecs(context, await liveUrl(rig.ids[1]))).toEqual(['h264']);
    expect(rig.calls('apiLogin')).toHaveLength(1);
  });

  it('says that an id with an underscore has no streams, and why', async () => {
    const device = await rig.device(
      `liveStreams { url } playback(${LAST_HOURS}) { url } capabilities { feature supported reason }`,
      'bus_7',
    );
    const reason = expect.stringContaining('underscores separate');
    expect(device).toMatchObject({ liveStreams: null, playback: null });
    expect(device.capabilities.filter(({ supported }: Json) => !supported)).toMatchObject([
      { feature: 'LIVE_STREAMS', reason },
      { feature: 'PLAYBACK', reason },
    ]);
  });

  it('answers DEVICE_OFFLINE before and after the news has been pushed', async () => {
    const id = rig.ids[2];
    const offline = { code: 'DEVICE_OFFLINE' };
    rig.howen.configure({ webSocket: 'mute' });
    rig.howen.setAccessMode(id, -1);
    expect(await outcomeOf(await liveUrl(id))).toMatchObject({ status: 503, ...offline });
    const ownFiles = `files(${LAST_HOURS}, locations: [DEVICE], types: [VIDEO]) { nodes { path } }`;
    expect(await rig.deviceError(ownFiles, id)).toMatchObject(offline);

    rig.howen.configure({ webSocket: 'accept' });
    rig.howen.setAccessMode(id, -1);
    await expect
      .poll(() => rig.device('status { state }', id))
      .toEqual({ status: { state: 'OFFLINE' } });
    rig.howen.requests.clear();
    expect(await outcomeOf(await liveUrl(id))).toMatchObject({ status: 503, ...offline });
    expect(await rig.deviceError(ownFiles, id)).toMatchObject(offline);
    expect(rig.howen.requests.matching()).toEqual([]);
  });
});

describe('files', () => {
  it('serves 100 equal queries for recordings, and their next page, with two calls', async (context) => {
    const selection = (after = '') => `recordings(${LAST_HOURS}, channel: 1, first: 10 ${after}) {
      nodes { id startedAt media { format url } } pageInfo { endCursor } }`;
    const answers = await Promise.all(Array.from({ length: 100 }, () => rig.device(selection())));
    const { nodes, pageInfo } = answers[0].recordings;
    const next = await rig.device(selection(`after: "${pageInfo.endCursor}"`));
    expect(rig.calls('videoFileSearch')).toHaveLength(2);

    const all = [...nodes, ...next.recordings.nodes];
    expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
    for (const format of ['FLV', 'MP4']) {
      const { media } = all.find((recording) => recording.media[0].format === format);
      expect(await decodedCodecs(context, media[0].url)).toEqual(['h264']);
    }
  });

  it('searches every location and type, and reads both spellings of a download', async () => {
    const { files } = await rig.device(`files(${range(NOW - 12 * HOUR, NOW)}, first: 1000,
      locations: [DEVICE, DOWNLOAD_SERVER, ALARM_SERVER, RECORDING_SERVER], types: [VIDEO, ALARM_VIDEO, PICTURE, ALARM_PICTURE]) {
      nodes { location type alarmCode media { format url } } }`);
    expect(
      new Set(rig.calls('videoFileSearch').map((call) => `${call.location} ${call.fileType}`)).size,
    ).toBe(16);
    expect(new Set(files.nodes.map(({ location }: Json) => location)).size).toBe(4);

    const pictures = files.nodes.filter(
      (file: Json) => file.location === 'ALARM_SERVER' && file.type === 'ALARM_PICTURE',
    );
    expect(pictures.length).toBeGreaterThan(2);
    for (const { alarmCode, media } of pictures) {
      expect(alarmCode).toMatch(/^\d+$/);
      const response = await fetch(media[0].url, { headers: { range: 'bytes=0-1' } });
      expect([response.status, [...(await response.bytes())]]).toEqual([206, [0xff, 0xd8]]);
    }
  });

  it("gives a page of events their evidence with one call, and not another device's", async (context) => {
    const [id] = rig.ids;
    rig.howen.addDevice({ id: `${id}0` });
    const startedAtMs = NOW - 30 * MINUTE;
    const alarms = [0, 1, 2].map((step) => ({
      code: 117,
      id: `A${step}`,
      startedAtMs: startedAtMs + step * MINUTE,
      evidence: step > 0,
    }));
    rig.howen.addHistory(id, { alarms });
    rig.howen.addHistory(`${id}0`, { alarms: [{ code: 117, startedAtMs, evidence: true }] });

    const { events } = await rig.device(
      `events(${range(startedAtMs, NOW)}, types: [SMOKING]) { nodes { media { format channel url } } }`,
    );
    const both = [
      { format: 'MP4', channel: null },
      { format: 'JPEG', channel: null },
    ];
    expect(events.nodes).toMatchObject([{ media: both }, { media: both }, { media: [] }]);
    expect(await decodedCodecs(context, events.nodes[0].media[0].url)).toEqual(['h264']);
    expect(rig.calls('evidenceToRetrieve')).toHaveLength(1);
  });

  it('lets no token, password or signature into a reply or the log', async () => {
    await rig.device(
      `raw recordings(${LAST_HOURS}) { nodes { raw } } events(${LAST_HOURS}) { nodes { raw media { url } } }`,
    );
    const { evidence } = await rig.api.query(`mutation {
      evidence: howenCall(accountId: "depot", path: "/vss/record/evidenceToRetrieve.action", parameters: {
        conditionName: "${rig.ids[1]}", startTime: "2026-03-10 00:00:00", endTime: "2026-03-10 14:00:00" }) }`);
    expect(evidence.data[0].alarmFile[0].downUrl).toContain('fileDown.php');
    rig.howen.faults.add('down', { match: /live|fileDown/, times: 2 });
    const { recordings } = await rig.device(
      `recordings(${LAST_HOURS}) { nodes { media { label url } } }`,
    );
    const download = recordings.nodes
      .flatMap(({ media }: Json) => media)
      .find(({ label }: Json) => label === 'download');
    const failures = [await outcomeOf(await liveUrl()), await outcomeOf(download.url)];
    expect(failures).toMatchObject([{ status: 502 }, { status: 502 }]);

    const said = [...rig.api.replies, ...rig.api.logs, JSON.stringify(failures)].join('\n');
    expect(rig.howen.secrets().filter((secret) => said.includes(secret))).toEqual([]);
  });
});

describe("Howen's pages", () => {
  const page = (field: string, args = '') =>
    `{ url: ${field}(deviceId: "depot:${rig.ids[0]}" ${args}) }`;

  async function pathIn(location: string, type: string) {
    const { files } = await rig.device(
      `files(${LAST_HOURS}, locations: [${location}], types: [${type}]) { nodes { path } }`,
    );
    return `path: ${JSON.stringify(files.nodes[0].path)}`;
  }

  it.for([
    ['howenAlarmClipPage', 'ALARM_SERVER', 'ALARM_VIDEO'],
    ['howenAlarmClipPage', 'RECORDING_SERVER', 'VIDEO'],
    ['howenServerClipPage', 'DOWNLOAD_SERVER', 'VIDEO'],
  ] as const)('opens %s with a path that was found at %s', async ([field, location, type]) => {
    const { url } = await rig.api.query(page(field, await pathIn(location, type)));
    expect((await fetch(url)).status).toBe(200);
  });

  it.for([
    ['howenPreviewPage', 'channels: [9]', /no channel 9/],
    ['howenPreviewPage', 'channels: []', /at least one channel/],
    ['howenPreviewPage', 'player: { windows: 5 }', /`windows` must be one of/],
    ['howenReplayPage', `${LAST_HOURS}, speed: 3`, /`speed` must be one of/],
    ['howenReplayPage', range(NOW, NOW - HOUR), /`from` is after `to`/],
  ] as const)('refuses %s(%s)', async ([field, args, message]) => {
    expect(await rig.api.error(page(field, args))).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringMatching(message),
    });
  });

  it('refuses each to a caller who is no admin', async () => {
    const { platform } = rig.api;
    const execute = createExecutor(platform, createVendorSubgraph(platform, vendor, []));
    const caller = { id: 'dispatcher', scopes: ['read', 'write'], accountIds: null, groups: null };
    for (const query of [
      ...['Preview', 'Listen', 'Intercom'].map((name) => page(`howen${name}Page`)),
      page('howenReplayPage', LAST_HOURS),
      ...['AlarmClip', 'ServerClip'].map((name) => page(`howen${name}Page`, 'path: "x"')),
      'mutation { howenCall(accountId: "depot", path: "/vss/vehicle/findAll.action") }',
    ]) {
      const request = { document: parse(query), caller } as Json;
      expect(await execute(request)).toMatchObject({
        errors: [{ extensions: { code: 'FORBIDDEN' } }],
      });
    }
  });
});
