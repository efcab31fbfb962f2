import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { freePort } from '@sightline/e2e/site';
import { SIMULATORS } from '@sightline/simulators';
import { record, type Rounds } from '../figures.ts';
import { ask, requestsPerSecond, untilConnected, type Endpoint } from '../load/queries.ts';
import { fetchToken, Stage, until } from '../stage.ts';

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

async function startContestants(stage: Stage, isQuick: boolean): Promise<Map<string, Endpoint>> {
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
  const keys = { accounts, subgraphs, publicUrl: `http://127.0.0.1:${port}` };
  const configPath = stage.writeConfig(keys);

  const sightline = await stage.sightline(['serve', '--config', configPath], port);
  const token = await fetchToken(sightline);
  await untilConnected({ ...sightline, token });
  await Promise.all(
    [...ports].map(([name, each]) =>
      stage.sightline(['subgraph', name, '--config', configPath], each),
    ),
  );
  const servers = new Map([
    ['Sightline', sightline],
    ['Apollo gateway', await stage.peer('apollo-gateway', { configPath, inProcess: false })],
  ]);
  if (!isQuick) {
    const federated = stage.writeConfig({ ...keys, engine: 'router' });
    servers.set(
      'Sightline, router engine',
      await stage.sightline(['serve', '--config', federated]),
    );
    servers.set(
      'Sightline, split mode',
      await stage.sightline(['gateway', '--config', configPath]),
    );
    servers.set(
      'Apollo gateway, subgraphs in process',
      await stage.peer('apollo-gateway', { configPath, inProcess: true }),
    );
  }
  return new Map([...servers].map(([name, { url }]) => [name, { url, token }]));
}

/** Requests a second. The contestants share one Redis and take turns. */
export function measureQueries(isQuick: boolean): Promise<{ flat: Rounds; hop: Rounds }> {
  return Stage.run(async (stage) => {
    const contestants = await startContestants(stage, isQuick);
    const [reference] = contestants.values();
    assert(reference);
    await until('every status', async () => {
      const { devices } = await ask<{ devices: { totalCount: number } }>(
        reference,
        '{ devices(filter: { states: [UNKNOWN] }) { totalCount } }',
      );
      return devices.totalCount === 0;
    });

    async function compete(query: string): Promise<Rounds> {
      assert(reference);
      const expected = (await comparableAnswer(reference, query)) as {
        devices: { nodes: unknown[] };
      };
      assert.equal(expected.devices.nodes.length, 100);
      const load = { query, variables: freshVariables, connections: 16, seconds: isQuick ? 2 : 4 };
      for (const endpoint of contestants.values()) {
        // A status may change between two answers, but not twice in a row.
        const before = await comparableAnswer(reference, query);
        const answer = await comparableAnswer(endpoint, query);
        if (!isDeepStrictEqual(answer, before)) {
          assert.deepEqual(answer, await comparableAnswer(reference, query));
        }
        await requestsPerSecond(endpoint, { ...load, seconds: 2 * load.seconds });
      }
      const rounds: Rounds = new Map();
      for (let round = 0; round < (isQuick ? 3 : 5); round++) {
        for (const [name, endpoint] of contestants) {
          record(rounds, name, await requestsPerSecond(endpoint, load));
        }
      }
      return rounds;
    }
    return { flat: await compete(FLAT_QUERY), hop: await compete(HOP_QUERY) };
  });
}
