import { ManualClock } from '@sightline/e2e/manual-clock';
import { aDevice, startScripted } from '@sightline/e2e/scripted';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const at = (latitude: number, longitude: number, recordedAt = Date.now()) => ({
  latitude,
  longitude,
  recordedAt,
});

describe('the device list', () => {
  let server: Awaited<ReturnType<typeof startScripted>>;
  beforeAll(async () => {
    server = await startScripted({
      devices: {
        a: [
          aDevice('2', { name: 'Große Straße', status: { state: 'ONLINE' }, position: at(52, 13) }),
          aDevice('10', { name: 'Fiji', status: { state: 'OFFLINE' }, position: at(-17, 179) }),
          aDevice('x:y', {
            name: '.*',
            raw: { kept: 1, nested: { apiKey: 'k', access_token: 't' } },
          }),
        ],
        'a-b': [
          aDevice('S1', { name: 'Samoa', status: { state: 'ONLINE' }, position: at(-14, -172) }),
        ],
      },
    });
    await server.connected();
  });
  afterAll(() => server.close());

  const LIST = `query ($filter: DeviceFilter, $first: Int, $after: String) {
    devices(filter: $filter, first: $first, after: $after) { totalCount nodes { id } pageInfo { hasNextPage endCursor } } }`;

  test.for([
    [{}, ['a-b:S1', 'a:10', 'a:2', 'a:x:y']],
    [{ ids: ['a:2', 'a:nope', 'a-b:S1', 'a:2', 'junk'] }, ['a-b:S1', 'a:2']],
    [{ ids: [] }, []],
    [{ vendors: ['HOWEN'] }, []],
    [{ vendors: ['HOWEN', 'ZENITEL'], accountIds: ['a-b'] }, ['a-b:S1']],
    [{ states: ['OFFLINE', 'UNKNOWN'] }, ['a:10', 'a:x:y']],
    [{ search: 'STRASSE' }, ['a:2']],
    [{ search: 's1' }, ['a-b:S1']],
    [{ search: '.*' }, ['a:x:y']],
    [{ within: { south: 52, west: 13, north: 53, east: 14 } }, ['a:2']],
    [{ within: { south: -20, west: 170, north: 0, east: -170 } }, ['a-b:S1', 'a:10']],
    [{ within: { south: -20, west: -239, north: 60, east: -100 } }, ['a-b:S1', 'a:10']],
    [{ within: { south: -20, west: 373, north: 60, east: 374 } }, ['a:2']],
    [{ within: { south: -20, west: -239, north: 60, east: 121 } }, ['a-b:S1', 'a:10', 'a:2']],
    [{ states: ['ONLINE'], within: { south: -20, west: 170, north: 0, east: -170 } }, ['a-b:S1']],
  ])('filter %j', async ([filter, ids]) => {
    const { devices } = await server.query(LIST, { filter });
    expect(devices.nodes.map(({ id }) => id)).toEqual(ids);
    expect(devices.totalCount).toBe((ids as string[]).length);
  });

  test('pages neither lose nor repeat a device', async () => {
    const first = (await server.query(LIST, { first: 2 })).devices;
    const second = (await server.query(LIST, { first: 2, after: first.pageInfo.endCursor }))
      .devices;
    expect([...first.nodes, ...second.nodes].map(({ id }) => id)).toEqual([
      'a-b:S1',
      'a:10',
      'a:2',
      'a:x:y',
    ]);
    expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([true, false]);
  });

  test.for([
    [{ first: 1001 }, '`first`'],
    [{ first: -1 }, '`first`'],
    [{ after: 'nonsense' }, '`after`'],
    [{ filter: { within: { south: 5, west: 0, north: 1, east: 1 } } }, '`south`'],
    [{ filter: { within: { south: 0, west: 0, north: 91, east: 1 } } }, '`north`'],
  ] as const)('%j is bad input', async ([variables, named]) => {
    expect(await server.error(LIST, variables)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining(named),
    });
  });

  test('one device is found by its id, and its raw record has no secrets', async () => {
    expect(
      await server.query(
        '{ found: device(id: "a:x:y") { sourceId raw } missing: device(id: "a:3") { id } }',
      ),
    ).toEqual({
      found: { sourceId: 'x:y', raw: { kept: 1, nested: {} } },
      missing: null,
    });
  });
});

describe('live state', () => {
  const POSITION = '{ device(id: "a:1") { position { latitude } } }';

  test('positions gives the latest fix, then each newer one, and never an older one', async () => {
    const server = await (await startScripted()).connected();
    const { ingest } = server.services.a!;
    const now = Date.now();
    await ingest.position('1', at(1, 1, now - 5000));
    const feed = await server.subscribe(
      'subscription { positions(filter: { ids: ["a:1"] }) { position { latitude } } }',
    );
    await Promise.all(
      [at(2, 1, now - 3000), at(9, 1, now - 4000), at(3, 1, now - 2000)].map((fix) =>
        ingest.position('1', fix),
      ),
    );
    await ingest.position('2', at(8, 1));
    await ingest.position('1', at(4, 1, now));
    await expect
      .poll(() => feed.items.map(({ position }) => position.latitude))
      .toEqual([1, 2, 3, 4]);
  });

  test.for([2 * 60_000, 5 * 365 * 86_400_000])(
    'a fix %d ms ahead does not block the right one',
    async (aheadMs) => {
      const server = await (await startScripted()).connected();
      await server.services.a!.ingest.position('1', at(9, 9, Date.now() + aheadMs));
      await server.services.a!.ingest.position('1', at(1, 1));
      expect((await server.query(POSITION)).device.position.latitude).toBe(1);
    },
  );

  test('statusChanges tells of changes only, and a slow poll cannot undo a later push', async () => {
    const clock = new ManualClock('2026-03-01T08:00:00Z');
    const server = await (await startScripted({ clock })).connected();
    const { ingest } = server.services.a!;
    const feed = await server.subscribe(
      'subscription { statusChanges { previous status { state since } } }',
    );
    await ingest.statuses([{ sourceId: '1', state: 'ONLINE' }]);
    await ingest.statuses([{ sourceId: '1', state: 'ONLINE' }]);
    await ingest.statuses([{ sourceId: '1', state: 'STANDBY', observedAt: clock.now() - 1 }]);
    await ingest.statuses([{ sourceId: '1', state: 'OFFLINE' }]);
    await expect
      .poll(() => feed.items)
      .toEqual([
        { previous: null, status: { state: 'ONLINE', since: null } },
        { previous: 'ONLINE', status: { state: 'OFFLINE', since: '2026-03-01T08:00:00Z' } },
      ]);
  });

  test('an inferred state gives way to an observation, whichever is stored first', async () => {
    const server = await (await startScripted()).connected();
    const { ingest } = server.services.a!;
    const woken = Date.now();
    const waking = { sourceId: '1', state: 'WAKING_UP', observedAt: woken } as const;
    const online = { ...waking, state: 'ONLINE', observedAt: woken + 1 } as const;
    const timedOut = {
      ...waking,
      state: 'OFFLINE',
      observedAt: woken + 2,
      follows: 'WAKING_UP',
    } as const;
    const state = async () =>
      (await server.query('{ device(id: "a:1") { status { state } } }')).device.status.state;

    await ingest.statuses([waking, timedOut]);
    expect(await state()).toBe('OFFLINE');
    await ingest.statuses([online]);
    expect(await state()).toBe('ONLINE');
    await ingest.statuses([timedOut]);
    expect(await state()).toBe('ONLINE');
  });

  test('a list that fails removes nothing, and is read again with back-off', async () => {
    const clock = new ManualClock();
    let list: () => ReturnType<typeof aDevice>[] = () => [aDevice('1'), aDevice('2')];
    const server = await startScripted({
      clock,
      connect: () => ({ directory: { everyMs: 10_000, read: async () => list() } }),
    });
    await server.connected();
    const ids = async () =>
      (await server.query('{ devices { nodes { id } } }')).devices.nodes.map(({ id }) => id);

    list = () => {
      throw server.services.a!.error('VENDOR_UNAVAILABLE', 'Page 2 failed.');
    };
    await server.services.a!.wake('directory');
    await expect
      .poll(() => server.accounts())
      .toMatchObject([{ state: 'UNREACHABLE', problem: 'Page 2 failed.' }]);
    expect(await ids()).toEqual(['a:1', 'a:2']);

    list = () => [aDevice('2')];
    await expect.poll(() => clock.waitsMs[0]).toBeLessThanOrEqual(1000);
    clock.advance(1000);
    await server.connected();
    expect(await ids()).toEqual(['a:2']);
  });
});
