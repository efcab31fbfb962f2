import { SIMULATORS } from '@sightline/simulators';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { aClient, ALL_SCOPES, clientFor, connectWith } from '../harness/callers.ts';
import { ApiClient, type Json } from '../harness/client.ts';
import { startSightline } from '../harness/sightline.ts';
import { operationFor, ROOT_FIELDS, type Target } from './root-fields.ts';

const simulators = await Promise.all(Object.values(SIMULATORS).map((start) => start()));
const own = await SIMULATORS.gates!({ seed: 'own' });
const theirs = simulators.map(({ account }) => ({ ...account, id: `theirs-${account.vendor}` }));
const clients = [
  aClient('owner'),
  aClient('outsider', ALL_SCOPES, { accounts: ['own'] }),
  ...ALL_SCOPES.map((scope) =>
    aClient(
      `no-${scope}`,
      ALL_SCOPES.filter((other) => other !== scope),
    ),
  ),
];
const server = await startSightline({
  accounts: [...theirs, { ...own.account, id: 'own' }],
  auth: { clients },
});
const callers: Record<string, ApiClient> = {};
for (const { id } of clients) callers[id] = await clientFor(server.url, id);

let devices: Json[];
let task: Json;

beforeAll(async () => {
  const owner = callers.owner!;
  await vi.waitUntil(
    async () =>
      (await owner.query('{ accounts { state } }')).accounts.every(
        ({ state }: Json) => state === 'CONNECTED',
      ),
    { timeout: 20_000 },
  );
  devices = (
    await owner.query(
      '{ devices(first: 1000) { nodes { id accountId commands status { state } } } }',
    )
  ).devices.nodes;
  const { id } = devices.find(
    ({ commands, status }) => commands.includes('RESTART') && status.state === 'ONLINE',
  );
  const restart =
    'mutation ($id: ID!) { task: sendCommand(input: { deviceId: $id, command: RESTART }) { id deviceId requestedBy } }';
  ({ task } = await owner.query(restart, { id }));
});

afterAll(async () => {
  await Promise.all([...Object.values(callers), server].map((each) => each.close()));
  await Promise.all([...simulators, own].map((each) => each.close()));
});

/** A vendor's field is aimed at that vendor's account. */
function targetFor(fieldName: string): Target {
  const account = theirs.find(({ vendor }) => fieldName.startsWith(vendor));
  const device = devices.find(({ id, accountId }) =>
    account ? accountId === account.id : id === task.deviceId,
  );
  return { accountId: device.accountId, deviceId: device.id, taskId: task.id };
}

test('a task records its caller', () => {
  expect(task.requestedBy).toBe('owner');
});

const OVER_SSE = ROOT_FIELDS.filter(({ kind }) => kind === 'subscription').map((root) => ({
  ...root,
  transport: 'over SSE',
}));
const CASES = [...ROOT_FIELDS.map((root) => ({ ...root, transport: '' })), ...OVER_SSE];

/** These name a geofence that does not exist, or make one, which spans accounts. */
const REFUSALS: Record<string, string> = {
  visits: 'NOT_FOUND',
  deleteGeofence: 'NOT_FOUND',
  saveGeofence: 'FORBIDDEN',
};

test.for(['node', '_entities'])('%s shows the target to its owner', async (name) => {
  const root = ROOT_FIELDS.find((each) => each.name === name)!;
  const { query, variables } = operationFor(root, targetFor(name));
  expect(JSON.stringify(await callers.owner!.query(query, variables))).toContain('theirs-');
});

describe.each(CASES)('$kind $name $transport', (root) => {
  async function run(api: ApiClient, mustFail: boolean) {
    const { query, variables } = operationFor(root, targetFor(root.name));
    if (root.kind !== 'subscription') {
      const { data, errors } = await api.request(query, variables);
      return { answer: data?.answer ?? null, code: errors?.[0]?.extensions.code };
    }
    const subscription = await api[root.transport ? 'stream' : 'subscribe'](query, variables);
    const { items, errors } = subscription;
    if (mustFail) await vi.waitUntil(() => errors.length > 0, { timeout: 5000, interval: 5 });
    subscription.stop();
    return { answer: items[0] ?? null, code: errors[0]?.extensions.code };
  }

  test('needs a token', async () => {
    if (root.kind === 'subscription' && !root.transport) {
      expect((await (await connectWith(server.url)).closed).code).toBe(4403);
    } else {
      expect(await run(new ApiClient(server.url), true)).toEqual({
        answer: null,
        code: 'UNAUTHENTICATED',
      });
    }
  });

  test(`needs ${root.scope}`, async () => {
    expect(await run(callers[`no-${root.scope}`]!, true)).toEqual({
      answer: null,
      code: 'FORBIDDEN',
    });
  });

  test('shows nothing of another account', async () => {
    const { isAimed } = operationFor(root, targetFor(root.name));
    const { answer, code } = await run(callers.outsider!, isAimed);
    expect(JSON.stringify(answer)).not.toContain('theirs-');
    // These answer for what is hidden as for what does not exist: with nothing.
    const isLookUp = ['device', 'task', 'tasks', 'node', '_entities'].includes(root.name);
    expect(code).toBe(REFUSALS[root.name] ?? (isAimed && !isLookUp ? 'NOT_FOUND' : undefined));
  });
});
