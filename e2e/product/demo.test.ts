import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EXAMPLES } from '@sightline/gateway';
import { getOperationAST, parse } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../harness/browser.ts';
import type { Subscription } from '../harness/client.ts';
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
  const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();
  variables = { id: devices.nodes[0].id, from: minutesAgo(125), to: minutesAgo(120) };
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
