import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EXAMPLES } from '@sightline/gateway';
import { getOperationAST, parse } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { setUpTown } from '../../cli/src/run/town-setup.ts';
import { launchChromium } from '../harness/browser.ts';
import type { Json, Subscription } from '../harness/client.ts';
import { serving, VENDORS, vendorsListed } from './command.ts';
import { footprintIn, WATCHED } from './footprint.ts';

const ROOT = join(import.meta.dirname, '../..');
const pages = globSync(['README.md', 'docs/**/*.md'], { cwd: ROOT }).map((path) => ({
  path,
  text: readFileSync(join(ROOT, path), 'utf8'),
}));
const operations = [
  ...pages.flatMap(({ path, text }) =>
    [...text.matchAll(/```graphql\n([^]*?)```/g)].map(([, query]) => [path, query!]),
  ),
  ...EXAMPLES.map((query) => ['GraphiQL', query]),
] as [string, string][];

let demo: Awaited<ReturnType<typeof serving>>;
let variables: Record<string, unknown>;
let events: Subscription;
let vendorsAtOnce: string[];

beforeAll(async () => {
  demo = await serving(['demo', '--backfill-days', '0'], WATCHED);
  vendorsAtOnce = await vendorsListed(demo.api);
  events = await demo.api.subscribe('subscription { events { device { vendor } } }');
  const { devices } = await demo.api.query(
    '{ devices(filter: { vendors: [HOWEN], states: [ONLINE] }) { nodes { id } } }',
  );
  const { events: feed } = await demo.api.query('{ events(first: 2) { nodes { id } } }');
  const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();
  variables = { id: devices.nodes[0].id, from: minutesAgo(125), to: minutesAgo(120) };
  variables.eventIds = feed.nodes.map(({ id }: { id: string }) => id);
  const { saveGeofence } = await demo.api.query(
    'mutation { saveGeofence(input: { name: "A", circle: { latitude: 1, longitude: 1, radiusMeters: 9 } }) { id } }',
  );
  variables.geofenceId = saveGeofence.id;
});
afterAll(async () => {
  await demo.api.close();
  await demo.service.stop('SIGTERM');
});

test('the first query after the printed URL finds five vendors', () => {
  expect(vendorsAtOnce).toEqual(expect.arrayContaining(VENDORS));
});

test('the examples of the README, the docs and GraphiQL are found', () => {
  expect(operations.map(([source]) => source)).toEqual(
    expect.arrayContaining(['README.md', 'docs/recipes.md', 'GraphiQL']),
  );
});

test.for(operations)('an example of %s runs', async ([, query]) => {
  if (getOperationAST(parse(query))?.operation === 'subscription') {
    const feed = await demo.api.subscribe(query, variables);
    expect(feed).toMatchObject({ errors: [], isComplete: false });
    feed.stop();
  } else {
    expect(Object.values(await demo.api.query(query, variables))).not.toContain(null);
  }
});

test('every link between the pages leads to a file and a heading', () => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  for (const { path, text } of pages) {
    for (const [link, file, anchor] of text.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? readFileSync(join(ROOT, dirname(path), file), 'utf8') : text;
      if (anchor) {
        expect(target.match(/^#+ .*/gm)?.map(anchorOf), `${path} ${link}`).toContain(anchor);
      }
    }
  }
});

const JSON_POST = { method: 'POST', headers: { 'content-type': 'application/json' } };

test.for<[string, string, RequestInit]>([
  ['such as an array', '', { ...JSON_POST, body: '[{"query":"{ __typename }"}]' }],
  ['in the URL that is not JSON', '?query={__typename}&variables={', {}],
  ['No `query`', '', { ...JSON_POST, body: '{}' }],
  ['of the wrong type', '', { ...JSON_POST, body: '{"query":"{ __typename }","variables":[]}' }],
  ['other than GET and POST', '', { method: 'PUT' }],
  ['A mutation by GET', '?query=mutation{__typename}', {}],
  ['not `application/json`', '', { method: 'POST', body: 'query={__typename}' }],
])(
  'errors.md has the status and code of a malformed request: %s',
  async ([words, search, init]) => {
    const { text } = pages.find(({ path }) => path.endsWith('errors.md'))!;
    const row = text.split('\n').find((line) => line.startsWith('|') && line.includes(words))!;
    const response = await fetch(`${demo.api.url}/graphql${search}`, init);
    const { errors } = (await response.json()) as Json;
    const documented = row
      .split('|')
      .slice(2, 4)
      .map((cell) => cell.trim());
    expect([String(response.status), `\`${errors[0].extensions.code}\``]).toEqual(documented);
  },
);

test('GraphiQL opens on an example and runs it with no network, and /sandbox says that it needs one', async (context) => {
  const page = await (await launchChromium(context)).newPage();
  await page.route(
    (url) => url.origin !== demo.api.url && url.protocol.startsWith('http'),
    (route) => route.abort(),
  );
  await page.goto(`${demo.api.url}/graphql`);
  await page.locator('.graphiql-query-editor').getByText('totalCount').waitFor();
  await page.locator('.graphiql-execute-button').click();
  await page.locator('.graphiql-response').getByText('totalCount').waitFor();

  await page.goto(`${demo.api.url}/sandbox`);
  expect(await page.content()).toContain('embeddable-sandbox');
  await page.getByRole('link', { name: 'GraphiQL' }).waitFor();
});

test('the collision is the one severe alarm, and every camera that saw it has footage', async () => {
  const alarms = async (filter: string) => {
    const fields = 'id type occurredAt position { latitude longitude }';
    return (await demo.api.query(`{ events(filter: ${filter}) { nodes { ${fields} } } }`)).events
      .nodes;
  };
  await expect.poll(() => alarms('{ types: [COLLISION] }')).toHaveLength(1);
  const [collision] = await alarms('{ types: [COLLISION] }');
  expect(await alarms('{ severities: [SEVERE] }')).toEqual([collision]);

  const seen = async () => {
    const { sightings } = await demo.api.query(
      `query ($area: CircleInput!, $from: DateTime!, $to: DateTime!) {
        sightings(area: $area, from: $from, to: $to) { nodes { device { name } media { format url } } }
      }`,
      {
        area: { ...collision.position, radiusMeters: 200 },
        from: collision.occurredAt,
        to: new Date(Date.parse(collision.occurredAt) + 30_000),
      },
    );
    return sightings.nodes;
  };
  // Howen's truck and bus need the backfill, which this demo goes without.
  await expect
    .poll(async () => (await seen()).map(({ device }) => device.name).sort())
    .toEqual(['Loading dock camera', 'Shop entrance', 'Van 101']);
  const played = [];
  for (const { media } of await seen()) {
    const { format, url } = ['MJPEG', 'MP4', 'HLS']
      .flatMap((wanted) => media.filter((each) => each.format === wanted))
      .at(0);
    const { status, body } = await fetch(url);
    const reader = body!.getReader();
    expect([status, (await reader.read()).done], format).toEqual([200, false]);
    await reader.cancel();
    played.push(format);
  }
  expect(new Set(played)).toEqual(new Set(['HLS', 'MJPEG', 'MP4']));
});

test('every device has a group and a place in the town, and a second set-up undoes no change', async () => {
  const read = () =>
    demo.api.query(
      '{ devices { nodes { id groups location { latitude longitude } } } geofences { id name } }',
    );
  // A vehicle has its place once it has reported.
  await expect
    .poll(async () => (await read()).devices.nodes.filter(({ location }) => !location))
    .toEqual([]);
  const { devices, geofences } = await read();
  for (const { id, groups, location } of devices.nodes) {
    expect(groups, id).not.toEqual([]);
    expect(location).toEqual({
      latitude: expect.closeTo(54.75, 1),
      longitude: expect.closeTo(2.25, 1),
    });
  }
  expect(geofences.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Docks', 'Freight Depot', 'Hospital', 'Market Square']),
  );

  const { id } = devices.nodes.find((device) => device.id.startsWith('helmets:'));
  await demo.api.query(
    `mutation ($id: ID!, $geofence: ID!) {
      updateDevices(input: [{ id: $id, groups: null, location: null }]) { id }
      deleteGeofence(id: $geofence)
    }`,
    { id, geofence: geofences[0].id },
  );
  await setUpTown(demo.api.url, undefined, AbortSignal.abort());
  const after = await read();
  expect(after.devices.nodes).toContainEqual({ id, groups: [], location: null });
  expect(after.geofences).toEqual(geofences.slice(1));
});

test("the console's settings lead to the street plan, on the demo's own port", async () => {
  const { tiles } = (await (await fetch(`${demo.api.url}/console.json`)).json()) as Json;
  for (const template of [tiles.url, tiles.darkUrl]) {
    const tile = await fetch(`${demo.api.url}/${template.replace('{z}/{x}/{y}', '8/129/81')}`);
    expect(await tile.text()).toContain('>Marlhaven<');
  }
});

test('Angelcam, Howen and VisionMax each push events', async () => {
  const pushing = () => [...new Set(events.items.map(({ device }) => device.vendor))];
  await expect
    .poll(pushing, { timeout: 25_000 })
    .toEqual(expect.arrayContaining(['ANGELCAM', 'HOWEN', 'VISIONMAX']));
});

test('after all that, it has listened on 127.0.0.1 alone, and called nothing but itself', () => {
  const { listens, calls, runs } = footprintIn(demo.service.output);
  const simulatorPorts = /simulators have (\d+) ports/.exec(
    pages.find(({ path }) => path.endsWith('footprint.md'))!.text,
  )![1];

  expect(listens).toContain(new URL(demo.api.url).host);
  expect(listens).toHaveLength(1 + Number(simulatorPorts));
  expect(listens.filter((address) => !address.startsWith('127.0.0.1:'))).toEqual([]);
  expect(calls.length).toBeGreaterThan(5);
  expect(listens).toEqual(expect.arrayContaining(calls));
  expect(runs).toEqual([]);
});
