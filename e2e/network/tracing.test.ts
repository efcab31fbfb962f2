import { execFile } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { createLogger, Secrets, traced } from '@sightline/base';
import { startHowen } from '@sightline/simulators/howen';
import { createClient } from 'graphql-ws';
import { expect, onTestFinished, test, vi, type TestContext } from 'vitest';
import { startTracing } from '../../cli/src/tracing/start.ts';
import { pastRange } from '../conformance/operations.ts';
import { closing } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { startSightline, TEST_SECRET } from '../harness/sightline.ts';
import { sharedPostgres } from '../harness/stores.ts';
import { serve, sharedRedis } from './rig.ts';

const postgresFor = sharedPostgres();
const redisFor = sharedRedis();
const CALLERS_SPAN = '00f067aa0ba902b7';
const traceparent = (traceId: string, flags = '01') => `00-${traceId}-${CALLERS_SPAN}-${flags}`;

/** An OTLP endpoint, and this process's tracing as the variables set it up. */
async function startCollector(variables: Record<string, string> = {}, status = 200) {
  const bodies: Buffer[] = [];
  const url = await serve((request, response) => {
    void buffer(request).then((body) => {
      if (request.url === '/v1/traces') bodies.push(body);
      response.writeHead(status).end();
    });
  });
  const all = { EXPORTER_OTLP_ENDPOINT: url, EXPORTER_OTLP_PROTOCOL: 'http/json', ...variables };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(`OTEL_${name}`, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const log: string[] = [];
  const logger = createLogger('warn', new Secrets(), { write: (line) => void log.push(line) });
  const tracing = await closing(startTracing('sightline', logger));
  return {
    bodies,
    log,
    close: () => tracing.close(),
    spans: (): Json[] =>
      bodies
        .flatMap((body) => JSON.parse(body.toString()).resourceSpans)
        .flatMap(({ scopeSpans }) => scopeSpans.flatMap(({ spans }) => spans)),
  };
}

/** Each span's name behind those of its ancestors. One whose parent did not arrive is left out. */
function pathsUnder(spans: Json[], parentId: string, prefix = ''): string[] {
  return spans
    .filter(({ parentSpanId }) => parentSpanId === parentId)
    .flatMap(({ name, spanId }) => [
      prefix + name,
      ...pathsUnder(spans, spanId, `${prefix}${name} > `),
    ]);
}

function post(url: string, parent: string, query: string, variables?: object) {
  const headers = { 'content-type': 'application/json', traceparent: parent };
  return fetch(`${url}/graphql`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ query, variables }),
  }).then((reply) => reply.json() as Promise<Json>);
}

async function startDepot(context: TestContext, options = {}) {
  const depot = await closing(startHowen({ devices: 1, historyDays: 1 }));
  const server = await startSightline({
    accounts: [{ id: 'depot', ...depot.account }],
    redis: await redisFor(context),
    ...options,
  });
  return { depot, server: await server.connected() };
}

test('a split-mode query is one whole trace under its traceparent, with no secret or variable', async (context) => {
  const database = await (await postgresFor(context)).createDatabase();
  const { depot, server } = await startDepot(context, {
    mode: 'split',
    archive: { database, backfillDays: 0 },
  });
  const collector = await startCollector({ SERVICE_NAME: 'cameras' });
  const [traceId, unsampledId] = ['a'.repeat(32), 'b'.repeat(32)];
  const range = pastRange(2);
  const query = `query Morning($from: DateTime!, $to: DateTime!, $search: String) {
    devices { nodes { recordings(from: $from, to: $to) { nodes { id } } } }
    none: device(id: "depot:a-literal") { id }
    eventCounts(from: $from, to: $to, by: [TYPE]) { nodes { count } }
    found: devices(filter: { search: $search }) { totalCount } }`;

  const answer = await post(server.url, traceparent(traceId), query, {
    ...range,
    search: 'a-variable',
  });
  await post(server.url, traceparent(unsampledId, '00'), query, range);
  await collector.close();

  expect(answer.errors).toBeUndefined();
  const spans = collector.spans().filter((span) => span.traceId === traceId);
  const paths = pathsUnder(spans, CALLERS_SPAN);
  const inside = (name: string) => `query Morning > subgraph ${name} > subgraph ${name}`;
  expect(paths).toHaveLength(spans.length);
  expect(paths).toEqual(
    expect.arrayContaining([
      `${inside('fleet')} > archive query`,
      `${inside('howen')} > budget wait`,
      expect.stringContaining(`${inside('howen')} > Howen `),
    ]),
  );
  const sent = collector.bodies.join('');
  expect(sent).toContain('"cameras"');
  const privateTexts = [...depot.secrets(), TEST_SECRET, 'a-literal', 'a-variable', range.from];
  for (const text of [...privateTexts, String(Date.parse(range.from)), unsampledId]) {
    expect(sent).not.toContain(text);
  }
  expect(depot.requests.matching().filter(({ headers }) => headers.traceparent)).toEqual([]);
});

test('in one process, an operation on a WebSocket joins by its extensions, and a failure is marked', async (context) => {
  const { depot, server } = await startDepot(context);
  const collector = await startCollector();
  const client = createClient({ url: `${server.url.replace('http', 'ws')}/graphql` });
  onTestFinished(() => client.dispose());
  const traceId = 'c'.repeat(32);
  const { from, to } = pastRange(2);
  depot.faults.add('down');

  await client
    .iterate({
      query: `{ devices { nodes { recordings(from: "${from}", to: "${to}") { nodes { id } } } } }`,
      extensions: { traceparent: traceparent(traceId) },
    })
    .next();
  await collector.close();

  const failed = collector
    .spans()
    .filter((span) => span.traceId === traceId && span.status.code === 2);
  expect(pathsUnder(failed, CALLERS_SPAN).slice(0, 2)).toEqual([
    'query',
    expect.stringMatching(/^query > Howen /),
  ]);
  expect(failed.find(({ name }) => name === 'query').attributes).toContainEqual({
    key: 'error.type',
    value: { stringValue: 'VENDOR_UNAVAILABLE' },
  });
});

test('the variables choose protobuf or nothing, and neither a wrong one nor a refusing collector fails a query', async (context) => {
  const { server } = await startDepot(context);
  const cases = [
    [{ EXPORTER_OTLP_PROTOCOL: '' }, 200, true, /^$/],
    [{ SDK_DISABLED: 'true' }, 200, false, /^$/],
    [{ SDK_DISABLED: '', TRACES_EXPORTER: 'none' }, 200, false, /^$/],
    [
      { TRACES_EXPORTER: 'otlp', EXPORTER_OTLP_PROTOCOL: 'grpc' },
      200,
      false,
      /must be http\/protobuf or/,
    ],
    [{}, 401, true, /Could not export spans/],
  ] as const;
  for (const [variables, status, isSent, warning] of cases) {
    const collector = await startCollector(variables, status);

    const answer = await post(server.url, 'not a traceparent', 'query Named { accounts { id } }');
    await collector.close();

    expect(answer.data.accounts).toHaveLength(1);
    expect(collector.bodies.join('').includes('query Named')).toBe(isSent);
    expect(collector.log.join('')).toMatch(warning);
  }
});

test('work that an operation leaves behind adds nothing to its trace', async () => {
  const collector = await startCollector();
  const span = (name: string, kind: 'SERVER' | 'CLIENT' | 'INTERNAL', work = async () => {}) =>
    traced(() => ({ name, kind }), work);
  const { promise: afterwards, resolve } = Promise.withResolvers<void>();
  let leftBehind: Promise<unknown> | undefined;

  await span('operation', 'SERVER', async () => {
    leftBehind = afterwards.then(() =>
      Promise.all([span('poll', 'CLIENT'), span('read', 'INTERNAL')]),
    );
  });
  resolve();
  await leftBehind;
  await collector.close();

  expect(collector.spans().map(({ name, parentSpanId }) => [name, parentSpanId])).toEqual([
    ['operation', undefined],
    ['poll', undefined],
  ]);
});

test('without the variables a server loads nothing of OpenTelemetry but its API', async () => {
  const folder = new URL('../../cli/src/', import.meta.url);
  const script = `const { createRequire, enableCompileCache } = await import('node:module');
    enableCompileCache();
    await import('${folder.href}commands/serve.ts');
    await (await import('${folder.href}tracing/start.ts')).startTracing('sightline');
    console.log(Object.keys(createRequire(import.meta.url).cache).join());`;

  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', script],
    { env: {} },
  );

  expect(new Set(stdout.match(/@opentelemetry\/[\w-]+/g))).toEqual(new Set(['@opentelemetry/api']));
});
