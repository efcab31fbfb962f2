import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { parseConfig, type Config, type Running } from '@sightline/cli';
import { startGateway, startSubgraph } from '@sightline/cli/split';
import { buildSchemaFor, CALLER_TOKEN_HEADER, CallerTokens } from '@sightline/graph';
import { STARTING_HEADER } from '@sightline/platform';
import { startHowen } from '@sightline/simulators/howen';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { getNamedType, isInterfaceType, isObjectType, type GraphQLNamedType } from 'graphql';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { pastRange, RECORDINGS } from '../conformance/operations.ts';
import { aClient, clientFor, connectWith, postQuery, tokenFor } from '../harness/callers.ts';
import { ApiClient } from '../harness/client.ts';
import { canRun } from '../harness/modes.ts';
import { metric } from '../harness/raw-socket.ts';
import { freePort, logOf, Site, TEST_SECRET } from '../harness/site.ts';

const HEALTH = '{ devices { nodes { accountId name health { component } } } }';
const FAILURES: Record<string, RequestListener | undefined> = {
  'is down': undefined,
  hangs: () => {},
  resets: (request) => request.socket.resetAndDestroy(),
  'breaks off': (_, response) => response.writeHead(200).write('{"data":'),
};

describe.runIf(canRun('split'))('a gateway with separate subgraphs', () => {
  const site = new Site();
  const logs: Record<string, { output: string }> = {};
  const parts: Record<string, Running> = {};
  let howen: Awaited<ReturnType<typeof startHowen>>;
  let visionmax: Awaited<ReturnType<typeof startVisionMax>>;
  let config: Config;
  let url: string;

  function logging(name: string) {
    const log = (logs[name] = { output: '' });
    return { log: { write: (line: string) => void (log.output += line) } };
  }

  async function standIn(listener: RequestListener | undefined) {
    const port = await freePort();
    if (listener) {
      const server = createServer(listener).listen(port, '127.0.0.1');
      await once(server, 'listening');
      await site.add({ close: () => server.close().closeAllConnections() });
    }
    return `http://127.0.0.1:${port}/graphql`;
  }

  /** Another gateway, which is told other addresses for some subgraphs. */
  async function gatewayWith(subgraphs: Config['subgraphs'], keys: Partial<Config> = {}) {
    const listen = { ...config.listen, port: 0 };
    const changes = {
      listen,
      auth: 'none' as const,
      subgraphs: { ...config.subgraphs, ...subgraphs },
    };
    const gateway = await site.add(
      startGateway({ ...config, ...changes, ...keys }, logging('other')),
    );
    return site.add(new ApiClient(gateway.url));
  }

  beforeAll(async () => {
    howen = await site.add(startHowen({ devices: 2, historyDays: 1 }));
    visionmax = await site.add(startVisionMax({ devices: 2, historyDays: 0 }));
    const names = ['fleet', 'howen', 'visionmax'];
    const subgraphs: Record<string, string> = {};
    for (const name of names) subgraphs[name] = await standIn(undefined);
    const clients = [
      aClient('all'),
      aClient('writer', ['write']),
      aClient('depot-reader', ['read'], { accounts: ['depot'] }),
    ];
    const file = {
      listen: { port: await freePort() },
      redis: (await site.redis()).url,
      secret: TEST_SECRET,
      logLevel: 'debug',
      auth: { clients },
      subgraphs,
      accounts: [
        { id: 'depot', ...howen.account },
        { id: 'vans', ...visionmax.account, requestsPerMinute: 1000 },
      ],
    };
    config = await parseConfig(file, site.folder);
    ({ url } = await site.add(startGateway(config, logging('gateway'))));
    for (const name of names) {
      parts[name] = await site.add(startSubgraph(config, name, undefined, logging(name)));
    }
    await vi.waitUntil(() => howen.subscribers() === 1 && visionmax.subscriptions().length === 7, {
      timeout: 15_000,
    });
  });
  afterAll(() => site.close());

  test('a subgraph answers only a caller token that was written for it with the secret', async () => {
    const caller = { id: 'someone', scopes: ['read' as const], accountIds: null, groups: null };
    const tokenWith = (secret: string, name: string) =>
      new CallerTokens({ secrets: [secret] }, name).write(caller);
    async function statusesWith(sealed?: string) {
      const headers = {
        'content-type': 'application/json',
        ...(sealed && { [CALLER_TOKEN_HEADER]: sealed }),
      };
      const request = { method: 'POST', headers, body: '{"query":"{ __typename }"}' };
      const paths = ['graphql', 'subscriptions', 'webhooks/depot'];
      return Promise.all(
        paths.map(async (path) => (await fetch(`${parts.howen!.url}/${path}`, request)).status),
      );
    }
    expect(await statusesWith(tokenWith(TEST_SECRET, 'howen'))).toEqual([200, 200, 404]);
    for (const wrong of [
      undefined,
      'nonsense',
      tokenWith(`other-${TEST_SECRET}`, 'howen'),
      tokenWith(TEST_SECRET, 'fleet'),
    ]) {
      expect(await statusesWith(wrong)).toEqual([401, 401, 401]);
    }
    expect((await postQuery(parts.howen!.url, await tokenFor(url, 'all'))).status).toBe(401);
  });

  test("a caller's name, scopes and accounts hold in the subgraphs", async () => {
    const [all, reader] = [await clientFor(url, 'all'), await clientFor(url, 'depot-reader')];
    const restart = `mutation { sendCommand(input: { deviceId: "depot:${howen.deviceIds()[0]}", command: RESTART }) { requestedBy } }`;
    const hooks = '{ visionmaxWebhooks(accountId: "vans") { hook } }';
    expect((await reader.query('{ accounts { id } }')).accounts).toEqual([{ id: 'depot' }]);
    expect((await reader.error(restart)).code).toBe('FORBIDDEN');
    expect((await reader.error(hooks)).code).toBe('FORBIDDEN');
    expect((await all.query(restart)).sendCommand.requestedBy).toBe('all');
    expect((await all.query(hooks)).visionmaxWebhooks).toHaveLength(7);

    const events = 'subscription { events { device { accountId } } }';
    const [ofAll, ofReader] = [await all.subscribe(events), await reader.subscribe(events)];
    const { deliveries } = await visionmax.pushEvent(visionmax.devices()[0]!.cid, { type: 7 });
    expect(deliveries).toMatchObject([{ url: `${url}/webhooks/vans`, accepted: true }]);
    howen.pushAlarm(howen.deviceIds()[1]!, { code: 5 });
    await expect
      .poll(() => ofAll.items.map(({ device }) => device.accountId))
      .toEqual(['vans', 'depot']);
    await expect.poll(() => ofReader.items).toEqual([{ device: { accountId: 'depot' } }]);
  });

  test("a request's id is in its reply and in the log of each part", async () => {
    const response = await postQuery(url, await tokenFor(url, 'all'), HEALTH);
    await response.text();
    const id = response.headers.get('x-request-id');
    const knowing = Object.keys(logs).filter((name) =>
      logOf(logs[name]!).some(({ requestId }) => requestId === id),
    );
    expect(knowing).toEqual(['gateway', 'fleet', 'howen', 'visionmax']);
  });

  test('media comes in ranges, and a viewer that leaves frees the stream at the vendor', async () => {
    const client = await clientFor(url, 'depot-reader');
    const { nodes } = (await client.query(RECORDINGS, { ...pastRange(20), first: 500 })).devices;
    const file = nodes
      .flatMap(({ recordings }) => recordings.nodes)
      .flatMap(({ media }) => media)
      .find(({ format }) => format === 'MP4');
    const whole = Buffer.from(await (await fetch(file.url)).arrayBuffer());
    const part = await fetch(file.url, { headers: { range: 'bytes=4-99' } });
    expect([part.status, part.headers.get('content-range')]).toEqual([
      206,
      `bytes 4-99/${whole.length}`,
    ]);
    expect(Buffer.from(await part.arrayBuffer())).toEqual(whole.subarray(4, 100));

    const { device } = await client.query(
      `{ device(id: "depot:${howen.deviceIds()[1]}") { liveStreams { url } } }`,
    );
    const viewer = (await fetch(device.liveStreams[0].url)).body!.getReader();
    await viewer.read();
    expect(howen.openStreams()).toBe(1);
    await viewer.cancel();
    await expect.poll(() => howen.openStreams()).toBe(0);
  });

  test("a vendor's subgraph reports its calls, push lag and skipped rows", async () => {
    howen.pushFrame('not JSON');
    howen.pushAlarm(howen.deviceIds()[1]!, { code: 5 });
    const metrics = async () => (await fetch(`${parts.howen!.url}/metrics`)).text();
    for (const line of [
      /^sightline_vendor_calls_total\{account="depot",operation="[^"]+",outcome="200"\} [1-9]/m,
      /^sightline_vendor_call_seconds_count\{account="depot"\} [1-9]/m,
      /^sightline_push_lag_seconds_count\{account="depot"\} [1-9]/m,
      /^sightline_skipped_rows_total\{account="depot",kind="frame"\} 1$/m,
      /^sightline_vendor_quota_remaining\{account="vans",window_seconds="60"\} 9\d\d$/m,
    ]) {
      await expect.poll(metrics).toMatch(line);
    }
  });

  // These wait for timeouts, so they run together.
  test.concurrent.for(['router', 'stitching'] as const)(
    'on the %s engine, a subgraph that is down, hangs, resets or breaks off nulls only its own fields',
    async (engine, { expect }) => {
      const limits = { ...config.limits, operationSeconds: 0.1 };
      await Promise.all(
        Object.entries(FAILURES).map(async ([failure, listener]) => {
          const client = await gatewayWith(
            { howen: [await standIn(listener)] },
            { engine, limits },
          );
          const { data, errors = [] } = await client.request(HEALTH);
          const answered = data.devices.nodes.map(({ accountId, name, health }) =>
            [accountId, Boolean(name), Boolean(health)].join(' '),
          );
          expect(answered, failure).toEqual([
            'depot true false',
            'depot true false',
            'vans true true',
            'vans true true',
          ]);
          expect(new Set(errors.map(({ extensions }) => extensions.code)), failure).toEqual(
            new Set(['VENDOR_UNAVAILABLE']),
          );
          expect(client.replies.join(), failure).not.toMatch(/127\.0\.0\.1|http/);
        }),
      );
    },
  );

  test.concurrent('a query moves on from replicas that are down, starting, resetting or frozen', async ({
    expect,
  }) => {
    const starting: RequestListener = (_, response) =>
      response.writeHead(503, { [STARTING_HEADER]: '1' }).end();
    const failing = await Promise.all(
      [undefined, starting, FAILURES.resets, FAILURES.hangs].map(standIn),
    );
    const client = await gatewayWith({ fleet: [...failing, ...config.subgraphs.fleet!] });
    // `accounts` keeps the gateway from answering by itself.
    const answers = await Promise.all(
      Array.from({ length: 5 }, () => client.query('{ accounts { id } devices { totalCount } }')),
    );
    expect(answers.map(({ devices }) => devices.totalCount)).toEqual([4, 4, 4, 4, 4]);
  });

  test('the gateway lists devices without fleet, as fleet does and within the permissions', async () => {
    const fleet = buildSchemaFor('fleet');
    const fieldsOf = (type: GraphQLNamedType | undefined): string =>
      isObjectType(type) || isInterfaceType(type)
        ? `{ ${Object.values(type.getFields())
            .map((field) => `${field.name} ${fieldsOf(getNamedType(field.type))}`)
            .join(' ')} }`
        : '';
    const everything = `{ devices(filter: { accountIds: ["depot"] }) ${fieldsOf(fleet.getType('DeviceConnection'))} }`;
    const down = { fleet: [await standIn(undefined)] };
    const alone = await gatewayWith(down);
    const throughFleet = await gatewayWith({}, { engine: 'stitching' });
    const speed = async (client: ApiClient) =>
      (await client.query(everything)).devices.nodes[0].position?.speedKph;
    await speed(alone);
    howen.pushFix(howen.deviceIds()[0]!, { atMs: Date.now() + 2000, speedKph: 77, mode: 1 });
    await expect.poll(() => speed(throughFleet)).toBe(77);
    expect(await alone.query(everything)).toEqual(await throughFleet.query(everything));
    for (const query of [HEALTH, '{ devices { totalCount } accounts { id } }']) {
      expect((await alone.error(query)).code).toBe('STORE_UNAVAILABLE');
    }

    const listing = '{ devices { nodes { id accountId } } }';
    async function accountsSeenBy(clientId: string) {
      const { devices } = await (await clientFor(url, clientId)).query(listing);
      return devices.nodes.map(({ accountId }) => accountId);
    }
    expect(await accountsSeenBy('all')).toEqual(['depot', 'depot', 'vans', 'vans']);
    expect(await accountsSeenBy('depot-reader')).toEqual(['depot', 'depot']);
    expect((await (await clientFor(url, 'writer')).error(listing)).code).toBe('FORBIDDEN');
  });

  test('a webhook for a subgraph that is down gets 503, so that its vendor sends it again', async () => {
    const { url: other } = await gatewayWith({ visionmax: [await standIn(undefined)] });
    const response = await fetch(`${other}/webhooks/vans`, { method: 'POST', body: '{}' });
    expect(response.status).toBe(503);
    expect(await response.text()).not.toContain('127.0.0.1');
  });

  test('a mutation that a replica may have got is not sent to another', async () => {
    let posts = 0;
    const losing: RequestListener = (request, response) => {
      if (request.method === 'GET') return void response.end();
      posts += 1;
      request.socket.resetAndDestroy();
    };
    const client = await gatewayWith({ fleet: [await standIn(losing), await standIn(losing)] });
    const { message } = await client.error('mutation { cancelTask(id: "depot:1") { id } }');
    expect([posts, message]).toEqual([1, expect.stringContaining('may or may not')]);
  });

  test('a subgraph that stops has its subscribers reconnect', async () => {
    const spare = await site.add(startSubgraph(config, 'fleet', 0, logging('spare')));
    const client = await connectWith((await gatewayWith({ fleet: [`${spare.url}/graphql`] })).url);
    client.send({
      id: '1',
      type: 'subscribe',
      payload: { query: 'subscription { events { cursor } }' },
    });
    await expect.poll(() => metric(spare.url, 'listeners')).toBe(1);
    await spare.close();
    expect((await client.closed).code).toBe(1012);
  });
});
