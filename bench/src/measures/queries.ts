import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { findPostgresProgram } from '@sightline/e2e/postgres';
import { freePort } from '@sightline/e2e/site';
import { SIMULATORS } from '@sightline/simulators';
import { startCpuMeter, type Pids } from '../cpu.ts';
import { takeTurns, type Rounds } from '../figures.ts';
import { startGrafbase } from '../grafbase.ts';
import { ask, keepAsking, untilConnected, type Endpoint } from '../load/queries.ts';
import { contestTable, medianRatio, type Report } from '../report.ts';
import { fetchToken, Stage, until, type Server } from '../stage.ts';

interface Contestant extends Endpoint {
  name: string;
  /** Of all that works on its requests. */
  pids: Pids;
}

const OURS = 'Sightline';
const SPLIT = 'Sightline in split mode';
const APOLLO = '@apollo/gateway, our subgraphs over HTTP';
const BARE = 'node:http, which only serialises the answer';

const HOUR_MS = 3_600_000;
const TO = Math.floor(Date.now() / HOUR_MS) * HOUR_MS - HOUR_MS;
const RANGE = `from: "${new Date(TO - 6 * HOUR_MS).toISOString()}", to: "${new Date(TO).toISOString()}"`;

const TEN_FIELDS =
  'id vendor accountId name model status { state } position { latitude longitude speedKph recordedAt }';
const HOP = `liveStreams { format url } recordings(${RANGE}, first: 2) { nodes { id startedAt endedAt } }`;

function listing(fields: string): string {
  return `query ($accountIds: [ID!]) { devices(first: 100, filter: { accountIds: $accountIds, states: [ONLINE, STANDBY] }) { nodes { ${fields} } } }`;
}

export const FLAT_QUERY = listing(TEN_FIELDS);
export const HOP_QUERY = listing(`${TEN_FIELDS} ${HOP}`);

let requestCount = 0;

/** One more account id, which matches nothing and is new each time, keeps any cache from answering. */
export function freshVariables(): object {
  return { accountIds: [...Object.keys(SIMULATORS), `none-${requestCount++}`] };
}

/** Each process seals its links with its own random bytes. */
async function comparableAnswer(endpoint: Endpoint, query: string): Promise<unknown> {
  return JSON.parse(
    JSON.stringify(await ask(endpoint, query, freshVariables())).replaceAll(
      /(\/media\/[\w-]+\/)[\w-]+/g,
      '$1',
    ),
  );
}

function untilEveryStatus(endpoint: Endpoint): Promise<void> {
  return until('every status', async () => {
    const { devices } = await ask<{ devices: { totalCount: number } }>(
      endpoint,
      '{ devices(filter: { states: [UNKNOWN] }) { totalCount } }',
    );
    return devices.totalCount === 0;
  });
}

/** They share the simulators, one Redis and one archive. The first, which is Sightline, owns the accounts. */
async function startContestants(
  stage: Stage,
  isQuick: boolean,
  notes: string[],
): Promise<Contestant[]> {
  const accounts: ({ id: string; vendor: string } & Record<string, unknown>)[] = [];
  for (const [id, start] of Object.entries(SIMULATORS)) {
    accounts.push({ id, ...(await stage.use(start({ devices: 24 }))).account });
  }
  const ports = new Map<string, number>();
  for (const name of ['fleet', ...accounts.map(({ vendor }) => vendor)]) {
    ports.set(name, await freePort());
  }
  const subgraphs = Object.fromEntries(
    [...ports].map(([name, port]) => [name, `http://127.0.0.1:${port}/graphql`]),
  );
  const port = await freePort();
  const hasPostgres = findPostgresProgram('postgres') !== undefined;
  if (!hasPostgres) {
    notes.push('PostgreSQL is not installed, so only the first row has an archive.');
  }
  const archive = await stage.archive(hasPostgres ? 'PostgreSQL' : 'SQLite');
  const common = { accounts, subgraphs, publicUrl: `http://127.0.0.1:${port}` };
  const keys = { ...common, ...(hasPostgres && archive.keys) };
  const configPath = stage.writeConfig(keys);

  const sightline = await stage.sightline(
    ['serve', '--config', stage.writeConfig({ ...common, ...archive.keys })],
    port,
  );
  const token = await fetchToken(sightline);
  await untilConnected({ ...sightline, token });
  await untilEveryStatus({ ...sightline, token });
  const services = await Promise.all(
    [...ports].map(([name, each]) =>
      stage.sightline(['subgraph', name, '--config', configPath], each),
    ),
  );
  const alone = (name: string, server: Server): Contestant => ({ ...server, name, token });
  const overHttp = (name: string, server: Server): Contestant => ({
    ...alone(name, server),
    pids: [server, ...services].flatMap(({ pids }) => pids),
  });
  const contestants = [
    alone(OURS, sightline),
    overHttp(SPLIT, await stage.sightline(['gateway', '--config', configPath])),
    overHttp(APOLLO, await stage.peer('apollo-gateway', { configPath, inProcess: false })),
  ];
  if (isQuick) return contestants;

  const answers: Record<string, unknown> = {};
  for (const query of [FLAT_QUERY, HOP_QUERY]) {
    answers[query] = await ask({ ...sightline, token }, query, freshVariables());
  }
  const answersPath = stage.write('json', JSON.stringify(answers));
  const withRouter = stage.writeConfig({ ...keys, engine: 'router' });
  const grafbase = await startGrafbase(stage, subgraphs).catch((error: unknown) => {
    notes.push(`Grafbase did not start: ${String(error)}`);
  });
  return [
    ...contestants,
    ...(grafbase ? [overHttp('Grafbase, our subgraphs over HTTP', grafbase)] : []),
    alone(
      '@apollo/gateway, our subgraphs in process',
      await stage.peer('apollo-gateway', { configPath, inProcess: true }),
    ),
    alone(
      'Sightline with `engine: router`',
      await stage.sightline(['serve', '--config', withRouter]),
    ),
    alone(BARE, await stage.peer('bare-http', { answersPath })),
  ];
}

async function checkSameAnswers(
  [reference, ...others]: Contestant[],
  query: string,
): Promise<void> {
  assert(reference);
  // The bare server repeats an earlier answer of the reference.
  for (const contestant of others.filter(({ name }) => name !== BARE)) {
    const before = await comparableAnswer(reference, query);
    const answer = await comparableAnswer(contestant, query);
    assert.equal((answer as { devices: { nodes: unknown[] } }).devices.nodes.length, 100);
    // A status may change between two answers, but not twice in a row.
    if (!isDeepStrictEqual(answer, before)) {
      assert.deepEqual(answer, await comparableAnswer(reference, query));
    }
  }
}

async function compete(
  contestants: Contestant[],
  query: string,
  roundCount: number,
): Promise<{ rate: Rounds; cpuUs: Rounds }> {
  const load = { query, variables: freshVariables, connections: 16, seconds: 2 };
  for (const contestant of contestants) await keepAsking(contestant, { ...load, seconds: 5 });
  return takeTurns(contestants, roundCount, async (contestant) => {
    const cpuUsFor = startCpuMeter(contestant.pids);
    const { count, rate } = await keepAsking(contestant, load);
    return { rate, cpuUs: cpuUsFor(count) };
  });
}

/** Requests a second, for a query that only fleet answers and for one that needs every vendor's subgraph. */
export function measureQueries(isQuick: boolean): Promise<Report> {
  return Stage.run(async (stage) => {
    const notes: string[] = [];
    const contestants = await startContestants(stage, isQuick, notes);
    for (const query of [FLAT_QUERY, HOP_QUERY]) await checkSameAnswers(contestants, query);
    const roundCount = isQuick ? 3 : 5;
    const flat = await compete(contestants, FLAT_QUERY, roundCount);
    const forHop = contestants.filter(({ name }) => !isQuick || name !== SPLIT);
    const hop = await compete(forHop, HOP_QUERY, roundCount);

    const cpuUs = 'CPU for one, µs';
    const compared = { 'Sightline against it': OURS, 'Split mode against it': SPLIT };
    return {
      markdown: [
        contestTable({ rate: 'Flat queries a second', cpuUs }, flat, compared),
        contestTable({ rate: 'Queries with a hop a second', cpuUs }, hop, compared),
        ...notes,
      ].join('\n\n'),
      keys: {
        flatVsApolloGateway: medianRatio(flat.rate, OURS, APOLLO),
        hopVsApolloGateway: medianRatio(hop.rate, OURS, APOLLO),
        splitVsApolloGateway: medianRatio(flat.rate, SPLIT, APOLLO),
      },
    };
  });
}
