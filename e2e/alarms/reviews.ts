import { expect, onTestFinished, test } from 'vitest';
import { between, over, RANGE } from '../archive/rig.ts';
import type { Json } from '../harness/client.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { anEvent, startScripted } from '../harness/scripted.ts';
import { DELETE, LIST, REPLAY, SAVE } from './endpoints.ts';
import { postgres, raise, type Deployment } from './rig.ts';

const REVIEW = 'review { state assignee note changedBy changedAt problem }';
const SET = `mutation ($ids: [ID!]!, $state: ReviewState!, $assignee: String, $note: String) {
  reviewEvents(ids: $ids, state: $state, assignee: $assignee, note: $note) { id ${REVIEW} } }`;
const READ = `query ($id: ID!) { event(id: $id) { ${REVIEW} } }`;
const UPDATES = `subscription ($filter: DeviceFilter) { reviewUpdates(filter: $filter) { id ${REVIEW} } }`;
const ALARMS = `subscription ($filter: EventFilter, $after: String) {
  events(filter: $filter, after: $after) { node { id review { state problem } } } }`;
const INBOX = `query ($filter: EventFilter) {
  events(filter: $filter) { totalCount nodes { id review { state problem } } } }`;
const NOBODY = { assignee: null, note: null, changedBy: null, changedAt: null, problem: null };

const statesOf = (events: Json[]) =>
  events.map(({ node, ...event }) => `${(node ?? event).id} ${(node ?? event).review.state}`);

export function reviewsSuite(the: Deployment) {
  test('a change is answered, stored and sent to a colleague, with who and when', async () => {
    const updates = await the.ben.subscribe(UPDATES);
    const ofOther = await the.ben.stream(UPDATES, { filter: { ids: ['a:2'] } });
    const id = await raise(the.servers[0]!, 'a:1', 'changed');
    expect((await the.ben.query(READ, { id })).event.review).toEqual({ state: 'OPEN', ...NOBODY });

    const note = `'); DROP TABLE events; -- <b>\0 $1 ?`;
    const before = Date.now();
    const answers: Json[] = [];
    for (const [api, change] of [
      [the.anna, { state: 'ACKNOWLEDGED', assignee: 'Night shift', note }],
      [the.ben, { state: 'RESOLVED' }],
      [the.anna, { state: 'OPEN', assignee: null }],
    ] as const) {
      const [event] = (await api.query(SET, { ids: [id], ...change })).reviewEvents;
      expect((await the.ben.query(READ, { id })).event.review).toEqual(event.review);
      answers.push(event);
    }
    expect(answers.map(({ review }) => review)).toMatchObject([
      { state: 'ACKNOWLEDGED', assignee: 'Night shift', note, changedBy: 'anna' },
      { state: 'RESOLVED', assignee: 'Night shift', note, changedBy: 'ben' },
      { state: 'OPEN', assignee: null, note, changedBy: 'anna' },
    ]);
    expect(Date.parse(answers[0].review.changedAt)).toBeGreaterThanOrEqual(before);
    await expect.poll(() => updates.items).toEqual(answers);

    const other = await raise(the.servers[0]!, 'a:2', 'changed');
    await the.anna.query(SET, { ids: [other, other], state: 'DISMISSED' });
    await expect.poll(() => statesOf(ofOther.items)).toEqual([`${other} DISMISSED`]);
  });

  test('a repeat and an end keep the review, in subscriptions and in the history of a device', async () => {
    const filter = { types: ['DOOR'] };
    const { liveCursor: after } = (await the.ben.query('{ events { liveCursor } }')).events;
    const all = await the.ben.subscribe(ALARMS, { filter });
    const openOnly = { filter: { ...filter, reviewStates: ['OPEN'] } };
    const open = await the.ben.subscribe(ALARMS, openOnly);
    const door = { type: 'DOOR', occurredAt: Date.now() } as const;
    const id = await raise(the.servers[0]!, 'a:1', 'door', door);
    await expect.poll(() => [all.items.length, open.items.length]).toEqual([1, 1]);

    await the.anna.query(SET, { ids: [id], state: 'RESOLVED' });
    await raise(the.servers[0]!, 'a:1', 'door', door);
    await raise(the.servers[0]!, 'a:1', 'door', { ...door, endedAt: Date.now() });
    const next = await raise(the.servers[0]!, 'a:1', 'next door', { type: 'DOOR' });
    await expect
      .poll(() => statesOf(all.items))
      .toEqual([`${id} OPEN`, `${id} RESOLVED`, `${next} OPEN`]);
    await expect.poll(() => statesOf(open.items)).toEqual([`${id} OPEN`, `${next} OPEN`]);
    const resumed = await the.ben.subscribe(ALARMS, { ...openOnly, after });
    await expect.poll(() => statesOf(resumed.items)).toEqual([`${next} OPEN`]);

    const unheard = { ...door, occurredAt: door.occurredAt - 1 };
    the.history.push(anEvent('door', door), anEvent('unheard', unheard));
    const { device } = await the.ben.query(
      over(`device(id: "a:1") { events(${RANGE}) { nodes { id review { state } } } }`),
      between(door.occurredAt - 1000, door.occurredAt + 1000),
    );
    expect(statesOf(device.events.nodes)).toEqual([`${id} RESOLVED`, 'a:1:unheard OPEN']);
  });

  test('the feed and the counts go by state', async () => {
    const occurredAt = Date.now() - 3_600_000;
    const ids = await Promise.all(
      [0, 1, 2, 3].map((n) =>
        raise(the.servers[0]!, 'a:2', `fuel${n}`, { type: 'FUEL', occurredAt: occurredAt - n }),
      ),
    );
    // No wait: the events have just been announced, and need not be in the archive yet.
    await the.anna.query(SET, { ids: ids.slice(0, 3), state: 'ACKNOWLEDGED' });
    await the.ben.query(SET, { ids: [ids[1]], state: 'DISMISSED' });
    for (const [reviewStates, expected] of [
      [['OPEN'], [3]],
      [['ACKNOWLEDGED'], [0, 2]],
      [
        ['DISMISSED', 'OPEN', 'OPEN'],
        [1, 3],
      ],
      [[], []],
    ] as const) {
      const filter = { types: ['FUEL'], reviewStates };
      const { events } = await the.ben.query(INBOX, { filter });
      expect(events.nodes.map(({ id }: Json) => id)).toEqual(expected.map((n) => ids[n]));
      const { eventCounts } = await the.anna.query(
        `query ($filter: EventFilter, $from: DateTime!, $to: DateTime!) {
          eventCounts(filter: $filter, ${RANGE}, by: []) { nodes { count } } }`,
        { filter, ...between(0, Date.now()) },
      );
      expect(events.totalCount).toBe(expected.length);
      expect(eventCounts.nodes).toEqual([{ count: expected.length }]);
    }
  });

  test("bad input, or another account's event, changes nothing", async () => {
    const updates = await the.onlyB.subscribe(UPDATES);
    const [theirs, own] = await Promise.all(
      ['a:1', 'b:1'].map((deviceId) => raise(the.servers[0]!, deviceId, 'kept')),
    );
    for (const [change, code, words] of [
      [{ ids: [own, theirs] }, 'NOT_FOUND', `no event "${theirs}"`],
      [{ ids: [own, 'b:1:none'] }, 'NOT_FOUND', 'no event "b:1:none"'],
      [{ ids: Array(1001).fill(own) }, 'BAD_USER_INPUT', 'at most 1000 events'],
      [{ note: 'x'.repeat(4001) }, 'BAD_USER_INPUT', '`note` may have at most 4000'],
      [{ assignee: 'x'.repeat(201) }, 'BAD_USER_INPUT', '`assignee` may have at most 200'],
    ] as const) {
      const error = await the.onlyB.error(SET, { ids: [own], state: 'RESOLVED', ...change });
      expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
    }
    for (const id of [theirs, own]) {
      expect((await the.anna.query(READ, { id })).event.review.state).toBe('OPEN');
    }
    await the.ben.query(SET, { ids: [theirs, own], state: 'RESOLVED' });
    await expect.poll(() => statesOf(updates.items)).toEqual([`${own} RESOLVED`]);
  });
}

export function reviewFaultsSuite() {
  test('without an archive every event is OPEN, and reviewing and webhooks name the key', async (context) => {
    const { url: redis } = await startRedisServer(context);
    const server = await (await startScripted({ redis })).connected();
    const open = await server.subscribe(ALARMS, { filter: { reviewStates: ['OPEN'] } });
    const id = await raise(server, 'a:1', 'x');
    const inbox = async (state: string) =>
      (await server.query(INBOX, { filter: { reviewStates: [state] } })).events;
    const nodes = [{ id, review: { state: 'OPEN', problem: null } }];
    expect(await inbox('OPEN')).toEqual({ totalCount: 1, nodes });
    expect(await inbox('RESOLVED')).toEqual({ totalCount: 0, nodes: [] });
    await expect.poll(() => open.items).toEqual([{ node: nodes[0] }]);

    const refusal = { code: 'UNSUPPORTED', message: expect.stringContaining('archive.database') };
    expect(await server.error(SET, { ids: [id], state: 'RESOLVED' })).toMatchObject(refusal);
    const variables = { id: 'x', input: { url: 'http://127.0.0.1/' }, ...between(0, 1) };
    for (const operation of [LIST, SAVE, DELETE, REPLAY]) {
      expect(await server.error(operation, variables)).toMatchObject(refusal);
    }
    const updates = await server.subscribe(UPDATES);
    await expect.poll(() => updates.errors[0]?.extensions.code).toBe('UNSUPPORTED');
  });

  test('while the archive is silent or down alarms flow, and say that their review is unknown', async (context) => {
    const cluster = await postgres(context);
    const archive = { database: await cluster.createDatabase(), backfillDays: 0 };
    const server = await (await startScripted({ archive })).connected();
    const filter = { reviewStates: ['OPEN'] };
    const alarms = await server.subscribe(ALARMS, { filter });
    const review = { state: 'OPEN', problem: expect.stringContaining('cannot be read') };

    cluster.signal('SIGSTOP');
    onTestFinished(() => cluster.start());
    const id = await raise(server, 'a:1', 'x');
    try {
      await expect.poll(() => alarms.items).toEqual([{ node: { id, review } }]);
    } finally {
      await cluster.kill();
    }
    const { events } = await server.query('{ events { nodes { id review { state problem } } } }');
    expect(events.nodes).toEqual([{ id, review }]);
    expect(await server.error(INBOX, { filter })).toMatchObject({ code: 'STORE_UNAVAILABLE' });
    expect(await server.error(SET, { ids: [id], state: 'RESOLVED' })).toMatchObject({
      code: 'STORE_UNAVAILABLE',
    });
  });
}
