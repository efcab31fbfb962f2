// What every vendor's subgraph must do while its vendor works. A new vendor joins through SIMULATORS.
import { SIMULATORS, type Simulator } from '@sightline/simulators';
import { KeptTrack } from '@sightline/store';
import { afterAll, beforeAll, describe, test, vi } from 'vitest';
import { decodedCodecs } from '../harness/ffprobe.ts';
import { canRun, describeEachMode, type Mode } from '../harness/modes.ts';
import { RedisCluster } from '../harness/redis-cluster.ts';
import { NO_BACKFILL, startSightline, type TestSightline } from '../harness/sightline.ts';
import { Site } from '../harness/site.ts';
import {
  DEVICES,
  FIELD_BY_FEATURE,
  forDevice,
  pastRange,
  RECORDINGS,
  supports,
} from './operations.ts';

const HISTORIES = [
  { name: 'recordings', fields: 'id time: startedAt', hours: 96 },
  { name: 'events', fields: 'id time: occurredAt', hours: 6, isNewestFirst: true },
  { name: 'trips', fields: 'id time: startedAt', hours: 2 },
  { name: 'track', fields: 'time: recordedAt', hours: 0.2 },
];

const SEND_COMMAND = 'mutation ($input: CommandInput!) { task: sendCommand(input: $input) { id } }';
const REQUEST_CLIP = 'mutation ($input: ClipInput!) { task: requestClip(input: $input) { id } }';
const TASK_UPDATES =
  'subscription ($id: ID) { taskUpdates(id: $id) { state problem media { format url } } }';

interface Deployment {
  server: TestSightline;
  simulators: Record<string, Simulator>;
}

function checkVendor(id: string, mode: Mode, deployment: () => Deployment) {
  let simulator: Simulator;
  let server: TestSightline;
  let devices;
  // Media does not pass through a GraphQL engine, so one process and split mode cover it.
  const checksMedia = mode === 'one process' || mode === 'split';
  const range = pastRange();
  const own = { filter: { accountIds: [id] } };
  const ask = async (field: string, variables: object) =>
    (await server.query(forDevice(field), variables)).device.answer;
  const onlineWith = (feature: string) =>
    devices.find((device) => device.status.state === 'ONLINE' && supports(device, feature));

  /** Submits a task, and gives its last update. */
  async function outcomeOf(mutation: string, input: object) {
    const { task } = await server.query(mutation, { input });
    const updates = await server.subscribe(TASK_UPDATES, task);
    await vi.waitUntil(() => updates.isComplete, { timeout: 45_000 });
    return updates.items.at(-1);
  }

  /** Where a vendor has no track call, the track is the fixes that Sightline has stored. */
  async function storeFixes({ sourceId }, fromMs: number) {
    const { store, clock } = server.platform;
    const track = new KeptTrack(store, id, clock, 86_400_000);
    for (let step = 1; step <= 10; step++) {
      const recordedAt = fromMs + step * 10_000;
      await track.add(sourceId, { latitude: 25 + step / 1000, longitude: 121, recordedAt });
    }
  }

  beforeAll(async () => {
    server = deployment().server;
    simulator = deployment().simulators[id]!;
    const knowsEveryStatus = async () => {
      devices = (await server.query(DEVICES, own)).devices.nodes;
      return devices.length > 0 && devices.every(({ status }) => status.state !== 'UNKNOWN');
    };
    await vi.waitUntil(knowsEveryStatus, { timeout: 15_000 });
  });

  test('lists every device, with a reason for each feature that it lacks', ({ expect }) => {
    expect(devices).toHaveLength(3);
    for (const device of devices) {
      expect(device).toMatchObject({
        id: `${id}:${device.sourceId}`,
        accountId: id,
        vendor: simulator.account.vendor.toUpperCase(),
      });
      expect(device.name).not.toBe('');
      expect(device.channels[0].number).toBe(1);
      expect(
        device.capabilities.filter(({ supported, reason }) => supported === Boolean(reason)),
      ).toEqual([]);
      expect(supports(device, 'COMMANDS')).toBe(device.commands.length > 0);
    }
  });

  test.for(Object.entries(FIELD_BY_FEATURE))(
    'answers %s exactly where it claims to',
    async ([feature, field], { expect }) => {
      const reachable = devices.filter(({ status }) => status.state !== 'OFFLINE');
      expect(reachable).not.toEqual([]);
      for (const device of reachable) {
        const answer = await ask(field, { id: device.id, ...pastRange(3) });
        expect(answer !== null, device.id).toBe(supports(device, feature));
      }
    },
  );

  test.for(HISTORIES)(
    'pages $name in order, without losing or repeating a row',
    async ({ name, fields, hours, isNewestFirst }, { expect }) => {
      const feature = name.toUpperCase();
      const device = onlineWith(feature);
      if (!device) {
        expect(devices.filter((each) => supports(each, feature))).toEqual([]);
        return;
      }
      const variables = { id: device.id, ...pastRange(hours) };
      if (name === 'track') await storeFixes(device, Date.parse(variables.from));
      const page = (first: number, after?: string) =>
        ask(
          `${name}(from: $from, to: $to, first: ${first}, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } }`,
          { ...variables, after },
        );
      const { nodes: whole, pageInfo } = await page(300);
      expect(whole.length).toBeGreaterThanOrEqual(3);

      const size = Math.ceil(whole.length / 3);
      const pages = [await page(size)];
      while (pages.at(-1).pageInfo.hasNextPage && pages.length < 3) {
        pages.push(await page(size, pages.at(-1).pageInfo.endCursor));
      }
      const times = whole.map(({ time }) => Date.parse(time));
      expect(pages).toHaveLength(Math.ceil(whole.length / size));
      expect(pages.at(-1).pageInfo.hasNextPage).toBe(pageInfo.hasNextPage);
      expect(pages.flatMap(({ nodes }) => nodes)).toEqual(whole);
      expect(times).toEqual(times.toSorted((a, b) => (isNewestFirst ? b - a : a - b)));
    },
  );

  test('refuses a backward range and an unknown channel', async ({ expect }) => {
    const variables = { id: onlineWith('RECORDINGS').id, ...range };
    const backward = await server.error(
      forDevice('recordings(from: $to, to: $from) { nodes { id } }'),
      variables,
    );
    const unknown = await server.error(
      forDevice('recordings(from: $from, to: $to, channel: 99) { nodes { id } }'),
      variables,
    );
    expect([backward.code, unknown.code]).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT']);
  });

  if (checksMedia) {
    test('gives live and recorded links that decode', async (context) => {
      const { expect } = context;
      const isVideo = ({ format }) => format !== 'RTSP' && format !== 'JPEG';
      const recordings = (
        await server.query(RECORDINGS, { ...pastRange(48), ...own, first: 500 })
      ).devices.nodes.flatMap((device) => device.recordings?.nodes ?? []);
      const links = [recordings.flatMap(({ media }) => media).find(isVideo)];
      const live = onlineWith('LIVE_STREAMS');
      expect(live !== undefined).toBe(devices.some((each) => supports(each, 'LIVE_STREAMS')));
      if (live) {
        links.push((await ask(FIELD_BY_FEATURE.LIVE_STREAMS, { id: live.id })).find(isVideo));
      }
      for (const { url, format } of links) {
        expect(await decodedCodecs(context, url, format), format).not.toEqual([]);
      }
    });

    test('makes a clip that decodes, or says that it cannot', async (context) => {
      const { expect } = context;
      const device = onlineWith('CLIPS');
      if (!device) {
        const input = { deviceId: devices[0].id, ...range };
        expect(await server.error(REQUEST_CLIP, { input })).toMatchObject({ code: 'UNSUPPORTED' });
        return;
      }
      const starts = 'recordings(from: $from, to: $to) { nodes { startedAt } }';
      const [{ startedAt }] = (await ask(starts, { id: device.id, ...range })).nodes;
      const to = new Date(Date.parse(startedAt) + 10_000).toISOString();
      const clip = await outcomeOf(REQUEST_CLIP, { deviceId: device.id, from: startedAt, to });
      expect(clip).toMatchObject({ state: 'SUCCEEDED' });
      expect(await decodedCodecs(context, clip.media[0].url, clip.media[0].format)).not.toEqual([]);
    });
  }

  test('carries out each command that a device lists, or says that it takes none', async ({
    expect,
  }) => {
    const device = onlineWith('COMMANDS');
    if (!device) {
      const input = { deviceId: devices[0].id, command: 'RESTART' };
      expect(await server.error(SEND_COMMAND, { input })).toMatchObject({ code: 'UNSUPPORTED' });
      return;
    }
    const tasks = device.commands.map(async (command: string) => {
      const input = { deviceId: device.id, command, confirm: true, evenIfMoving: true };
      return { command, ...(await outcomeOf(SEND_COMMAND, input)) };
    });
    const outcomes = await Promise.all<{ state: string }>(tasks);
    expect(outcomes.filter(({ state }) => state !== 'SUCCEEDED')).toEqual([]);
  });

  test('has put no secret in a reply, a link or the log', ({ expect }) => {
    const everything = [...server.replies, ...server.logs].join('\n');
    expect(everything).toContain('/media/');
    expect(simulator.secrets()).not.toEqual([]);
    expect(
      simulator
        .secrets()
        .filter(
          (secret) =>
            everything.includes(secret) || everything.includes(encodeURIComponent(secret)),
        ),
    ).toEqual([]);
  });
}

// Much of the time goes on waiting for clips and commands, so the vendors are checked side by side.
vi.setConfig({ maxConcurrency: 20 });

describeEachMode((mode) => {
  const simulators: Deployment['simulators'] = {};
  const site = new Site();
  let server: TestSightline;

  beforeAll(async () => {
    for (const [id, start] of Object.entries(SIMULATORS)) {
      simulators[id] = await start({ devices: 3 });
    }
    const accounts = Object.entries(simulators).map(([id, { account }]) => ({ id, ...account }));
    // No engine knows what Redis is, so one of them also covers a cluster and the least rights.
    const stores = mode === 'stitching' &&
      canRun('split') && {
        redis: (await RedisCluster.start(site, { replicas: 0 })).config,
        archive: { ...NO_BACKFILL, database: 'embedded' },
      };
    server = await startSightline({ mode, accounts, ...stores });
    await server.connected();
  });
  afterAll(async () => {
    await server.close();
    await site.close();
    for (const simulator of Object.values(simulators)) await simulator.close();
  });

  describe.for(Object.keys(SIMULATORS))('the vendor', { concurrent: true }, (id) => {
    describe(`of ${id}`, { concurrent: false }, () =>
      checkVendor(id, mode, () => ({ server, simulators })),
    );
  });
});
