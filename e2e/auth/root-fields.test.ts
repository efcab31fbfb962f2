import { SIMULATORS } from '@sightline/simulators';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { aClient, ALL_SCOPES, clientFor, connectWith } from '../harness/callers.ts';
import { ApiClient, type Json } from '../harness/client.ts';
import { startSightline } from '../harness/sightline.ts';
import { GROUP_OUTCOMES } from './group-outcomes.ts';
import { deviceFields, operationFor, ROOT_FIELDS, type Target } from './root-fields.ts';

const simulators = await Promise.all(Object.values(SIMULATORS).map((start) => start()));
const own = await SIMULATORS.gates!({ seed: 'own' });
const theirs = simulators.map(({ account }) => ({ ...account, id: `theirs-${account.vendor}` }));
const clients = [
  aClient('owner'),
  aClient('outsider', ALL_SCOPES, { accounts: ['own'] }),
  aClient('member', ALL_SCOPES, { groups: ['mine'] }),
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
/** The last device of each account, which is never a target. */
let memberIds: string[];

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

  const others = devices.filter((device) => device.id !== id);
  memberIds = [...new Map(others.map((device) => [device.accountId, device.id])).values()];
  await owner.query('mutation ($input: [DeviceUpdate!]!) { updateDevices(input: $input) { id } }', {
    input: memberIds.map((each) => ({ id: each, groups: ['mine'] })),
  });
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

/** These name a geofence or an endpoint that does not exist, or make a geofence, which spans accounts. */
const REFUSALS: Record<string, string> = {
  visits: 'NOT_FOUND',
  deleteGeofence: 'NOT_FOUND',
  saveGeofence: 'FORBIDDEN',
  saveWebhookEndpoint: 'NOT_FOUND',
  deleteWebhookEndpoint: 'NOT_FOUND',
  replayWebhooks: 'NOT_FOUND',
};

/** The devices that an answer names, also by the id of an event or trip. */
function devicesIn(answer: unknown): string[] {
  const text = JSON.stringify(answer);
  return devices
    .map(({ id }) => id)
    .filter((id) => text.includes(`"${id}"`) || text.includes(`"${id}:`));
}

test('every root field has an outcome for a caller that is limited to groups', () => {
  expect(new Set(GROUP_OUTCOMES.keys())).toEqual(new Set(ROOT_FIELDS.map(({ name }) => name)));
});

test("a member gets its own devices with each vendor's fields, and they name no other", async () => {
  const { data } = await callers.member!.request(`{ devices { nodes { ${deviceFields()} } } }`);
  expect(data.devices.nodes.map(({ id }: Json) => id)).toEqual(memberIds);
  expect(devicesIn(data)).toEqual(memberIds);
});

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

  test('shows nothing of a device in another group', async () => {
    const outcome = GROUP_OUTCOMES.get(root.name);
    const mustFail = outcome === 'NOT_FOUND' || outcome === 'FORBIDDEN';
    const { answer, code } = await run(callers.member!, mustFail);
    expect(code).toBe(mustFail ? outcome : undefined);
    expect(memberIds).toEqual(expect.arrayContaining(devicesIn(answer)));
    if (outcome !== 'ANSWERS') expect([answer].flat()).toEqual([null]);
  });
});

test("a playback's clock ends when its camera leaves the caller's groups", async () => {
  const { deviceId } = targetFor('angelcam');
  const setGroups = (groups: string) =>
    callers.owner!.query(
      `mutation { updateDevices(input: { id: "${deviceId}", groups: ${groups} }) { id } }`,
    );
  await setGroups('["mine"]');
  const from = new Date(Date.now() - 3_600_000).toISOString();
  const { playback } = await callers.member!.query(
    `mutation { playback: angelcamOpenPlayback(deviceId: "${deviceId}", from: "${from}") { id } }`,
  );
  const clock = await callers.member!.subscribe(
    `subscription { angelcamPlaybackClock(deviceId: "${deviceId}", playbackId: "${playback.id}") { at } }`,
  );
  await expect.poll(() => clock.items).not.toEqual([]);
  await setGroups('[]');
  await expect
    .poll(() => clock.errors)
    .toMatchObject([{ message: expect.stringContaining('no device') }]);
});
