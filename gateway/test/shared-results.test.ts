import { aClient, ALL_SCOPES, clientFor } from '@sightline/e2e/callers';
import { aDevice, anEvent, startScripted } from '@sightline/e2e/scripted';
import { expect, test } from 'vitest';

const POSITIONS =
  'subscription ($filter: DeviceFilter) { positions(filter: $filter) { device { id name } position { longitude } } }';
const UPDATE = 'mutation ($input: [DeviceUpdate!]!) { updateDevices(input: $input) { id } }';

let lastFixAt = Date.now() - 100_000;
const fix = (longitude: number) => ({ latitude: 1, longitude, recordedAt: (lastFixAt += 1000) });
const between = (west: number, east: number) => ({ within: { south: 0, north: 2, west, east } });
const seen = ({ items }) =>
  items.map(({ device, position }) => `${device.name} at ${position.longitude}`);

test('one selection reaches only those whose filter and permissions choose the fix', async () => {
  const server = await startScripted({
    devices: { a: [aDevice('1'), aDevice('2')], b: [aDevice('3')] },
    auth: {
      clients: [
        aClient('owner'),
        aClient('north', ALL_SCOPES, { groups: ['north'] }),
        aClient('only-b', ALL_SCOPES, { accounts: ['b'] }),
      ],
    },
  });
  const [owner, north, onlyB] = await Promise.all(
    ['owner', 'north', 'only-b'].map((id) => clientFor(server.url, id)),
  );
  await expect
    .poll(async () => (await owner.query('{ devices { totalCount } }')).devices.totalCount)
    .toBe(3);
  const names = [
    { id: 'a:1', name: 'one', groups: ['north'] },
    { id: 'a:2', name: 'two' },
    { id: 'b:3', name: 'three' },
  ];
  await owner.query(UPDATE, { input: names });
  const feeds = {
    west: await owner.subscribe(POSITIONS, { filter: between(0, 10) }),
    dateLine: await owner.stream(POSITIONS, { filter: between(170, 5) }),
    named: await owner.subscribe(POSITIONS, { filter: { ids: ['a:2'], ...between(0, 180) } }),
    north: await north.subscribe(POSITIONS, { filter: between(-180, 180) }),
    onlyB: await onlyB.subscribe(POSITIONS, { filter: between(0, 10) }),
  };
  const [a, b] = [server.services.a!.ingest, server.services.b!.ingest];

  await a.position('1', fix(10));
  await a.position('2', fix(180));
  await b.position('3', fix(0));
  await a.position('1', fix(-180));
  await expect.poll(() => [feeds.north.items.length, feeds.dateLine.items.length]).toEqual([2, 3]);
  const place = { latitude: 1, longitude: 7 };
  await owner.query(UPDATE, {
    input: [
      { id: 'a:1', name: 'renamed' },
      { id: 'a:2', location: place },
    ],
  });
  await a.position('2', fix(50));
  await a.position('1', fix(2));
  await b.position('3', fix(3));

  await expect
    .poll(() => Object.values(feeds).map(seen))
    .toEqual([
      ['one at 10', 'three at 0', 'two at 50', 'renamed at 2', 'three at 3'],
      ['two at 180', 'three at 0', 'one at -180', 'renamed at 2', 'three at 3'],
      ['two at 180', 'two at 50'],
      ['one at 10', 'one at -180', 'renamed at 2'],
      ['three at 0', 'three at 3'],
    ]);
});

test.for(['one process', 'stitching'] as const)(
  'other filters, aliases and inner arguments each get their own answer in %s',
  async (mode) => {
    const server = await (
      await startScripted({
        mode,
        devices: {
          a: [aDevice('1', { channels: [1, 2].map((number) => ({ number, name: null })) })],
        },
        connect: () => ({
          liveStreams: (_, channel) => [{ format: 'HLS', target: 1, channel }],
        }),
      })
    ).connected();
    const streams =
      'subscription ($types: [EventType!], $channel: Int) { events(filter: { types: $types }) { node { title } device { liveStreams(channel: $channel) { channel } } } }';
    const feeds = [
      await server.subscribe(streams, { types: ['OTHER'], channel: 1 }),
      await server.subscribe(streams, { types: ['OTHER', 'PANIC'], channel: 1 }),
      await server.subscribe(streams, { types: ['PANIC'], channel: 2 }),
      await server.subscribe(streams.replace('title', 'title: type'), { channel: 2 }),
    ];
    await server.services.a!.ingest.events([anEvent('one'), anEvent('two', { type: 'PANIC' })]);

    const edge = (title: string, channel: number) => ({
      node: { title },
      device: { liveStreams: [{ channel }] },
    });
    await expect
      .poll(() => feeds.map(({ items }) => items))
      .toEqual([
        [edge('one', 1)],
        [edge('one', 1), edge('two', 1)],
        [edge('two', 2)],
        [edge('OTHER', 2), edge('PANIC', 2)],
      ]);
  },
);
