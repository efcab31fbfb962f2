import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ask } from '../load/queries.ts';
import { SubscriberPool } from '../load/subscribers.ts';
import { table, type Row } from '../report.ts';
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

function onMessage(bytes: Buffer, start: number, end: number): void {
  assert.match(bytes.toString('utf8', start, end), /"type":"next"/);
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/**
 * The demo's memory, minute by minute, while it also serves one large page a minute. No collection
 * is forced until the end, because that would keep the resident size below what a user sees.
 */
export function measureSoak(): Promise<string> {
  return Stage.run(async (stage) => {
    const demo = { ...(await stage.sightline(['demo'])), token: '' };
    const clients = await Promise.all(
      SUBSCRIPTIONS.map((query) =>
        stage.use(SubscriberPool.open(demo, 1, () => ({ query, onMessage }))),
      ),
    );

    const rows: Row[] = [];
    for (let minute = 1; minute <= MINUTES; minute++) {
      let lowestHeapBytes = Infinity;
      for (let second = 0; second < 60; second++) {
        await sleep(1000);
        lowestHeapBytes = Math.min(lowestHeapBytes, (await usageOf(demo)).heapBytes);
      }
      await ask(demo, PAGE);
      assert(
        clients.every(({ deliveries }) => deliveries > 0),
        'A subscriber has got nothing.',
      );
      const deliveries = clients.map((client) => client.deliveries).join(' + ');
      const { residentBytes } = await usageOf(demo);
      rows.push([
        `Minute ${minute}`,
        megabytes(residentBytes),
        megabytes(lowestHeapBytes),
        deliveries,
      ]);
    }
    const { peakResidentBytes, heapBytes } = await usageOf(demo, 'collect');
    rows.push([
      'The peak, and the heap after a collection',
      megabytes(peakResidentBytes),
      megabytes(heapBytes),
      '',
    ]);
    return table(['', 'Resident', 'Lowest heap', 'Deliveries'], rows);
  });
}
