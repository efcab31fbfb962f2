import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ask } from '../load/queries.ts';
import { SubscriberPool } from '../load/subscribers.ts';
import { Stage, usageOf } from '../stage.ts';

const MINUTES = 30;
const EVENT = 'id type title occurredAt deviceId';
const SUBSCRIPTIONS = [
  `subscription { events { cursor node { ${EVENT} } device { name } } }`,
  'subscription { events { cursor node { id raw } } }',
  'subscription { positions { device { id name } position { latitude longitude recordedAt } } }',
  'subscription { positions { device { id } position { speedKph } } }',
  'subscription { statusChanges { device { id status { state } } } }',
];
const PAGE = `{ events(first: 1000) { edges { node { ${EVENT} } device { name } } } }`;

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/**
 * The demo's memory, minute by minute, while it also serves one large page a minute. No collection
 * is forced until the end, because that would keep the resident size below what a user sees.
 */
export function measureSoak(say: (line: string) => void): Promise<void> {
  return Stage.run(async (stage) => {
    const demo = { ...(await stage.sightline(['demo'])), token: '' };
    const clients = await Promise.all(
      SUBSCRIPTIONS.map((query) => stage.use(SubscriberPool.open(demo, 1, () => ({ query })))),
    );

    for (let minute = 1; minute <= MINUTES; minute++) {
      let lowestHeapBytes = Infinity;
      for (let second = 0; second < 60; second++) {
        await sleep(1000);
        lowestHeapBytes = Math.min(lowestHeapBytes, (await usageOf(demo)).heapBytes);
      }
      await ask(demo, PAGE);
      for (const { lastMessage } of clients) assert.match(lastMessage.toString(), /"type":"next"/);
      const deliveries = clients.map((client) => client.deliveries).join(' + ');
      const { residentBytes } = await usageOf(demo);
      say(
        `Minute ${minute}: ${megabytes(residentBytes)} resident, heap at least ${megabytes(lowestHeapBytes)}, ${deliveries} deliveries`,
      );
    }
    const { peakResidentBytes, heapBytes } = await usageOf(demo, 'collect');
    say(
      `At most ${megabytes(peakResidentBytes)} resident. Heap after a collection: ${megabytes(heapBytes)}`,
    );
  });
}
