import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { startHowen, type HowenSimulator } from '@sightline/simulators/howen';
import { record, type Rounds } from '../figures.ts';
import { SubscriberPool } from '../load/subscribers.ts';
import { fetchToken, Stage, until, type Server } from '../stage.ts';

const SUBSCRIBERS = 1000;
const DEADLINE_MS = 250;

export const EVENTS_SUBSCRIPTION =
  'subscription ($filter: EventFilter) { events(filter: $filter) { cursor node { id deviceId type title occurredAt position { latitude longitude } } } }';

const FIXED_ALARM = { code: 5, startedAtMs: Date.now(), fix: { latitude: 31, longitude: 121 } };

/** Sends alarms at a steady rate, and tells whether 99% of the deliveries were on time. */
function steadyLoad(
  howen: HowenSimulator,
  pool: SubscriberPool,
  seconds: number,
): (eventsPerSecond: number) => Promise<boolean> {
  const [deviceId = ''] = howen.deviceIds();
  // When each alarm was due. Latency counts from then, even if this process sends it late.
  const dueAt: number[] = [];
  let late = 0;
  pool.onDelivery = (had, count) => {
    const lateBefore = performance.now() - DEADLINE_MS;
    for (let event = had; event < had + count && (dueAt[event] ?? 0) < lateBefore; event++) late++;
  };

  return async (eventsPerSecond) => {
    const wanted = Math.ceil(eventsPerSecond * seconds);
    const mostLate = 0.01 * wanted * SUBSCRIBERS;
    const startedAt = performance.now();
    late = 0;
    for (let sent = 0; sent < wanted; sent++) {
      const due = startedAt + (sent * 1000) / eventsPerSecond;
      const earlyMs = due - performance.now();
      if (earlyMs > 0) await sleep(earlyMs);
      if (late > mostLate) break;
      dueAt.push(due);
      howen.pushAlarm(deviceId, FIXED_ALARM);
    }
    await until('every delivery', () => pool.deliveries === dueAt.length * SUBSCRIBERS, 60_000);
    return late <= mostLate;
  };
}

/** The highest rate that holds: steps up or down from a guess, then halves the gap until it is under 15%. */
async function highestRate(
  holds: (rate: number) => Promise<boolean>,
  guess: number,
  step: number,
): Promise<number> {
  let [low, high] = [0, Infinity];
  async function narrow(rate: number): Promise<void> {
    assert(rate > 0.5, 'No rate holds.');
    if (await holds(rate)) low = rate;
    else high = rate;
  }
  await narrow(guess);
  while (low === 0) await narrow(high / step);
  while (high === Infinity) await narrow(low * step);
  while (high / low > 1.15) await narrow(Math.sqrt(low * high));
  return low;
}

/** Deliveries a second that hold at a p99 under 250 ms, from the vendor's socket to the client's. */
export function measureFanout(isQuick: boolean): Promise<Rounds> {
  return Stage.run(async (stage) => {
    const howen = await stage.use(startHowen({ historyDays: 0 }));
    const configPath = stage.writeConfig({ accounts: [{ id: 'depot', ...howen.account }] });
    const rounds: Rounds = new Map();

    /** Returns one of the messages that it delivered. */
    async function compete(
      name: string,
      server: Server,
      token: string,
      guess: number,
    ): Promise<string> {
      await until('the push connection', () => howen.subscribers() === 1);
      const pool = await SubscriberPool.open({ ...server, token }, SUBSCRIBERS, () => ({
        query: EVENTS_SUBSCRIPTION,
      }));
      // The protocol does not confirm a subscription. One that is not yet listening fails the count.
      await sleep(2000);
      const holds = steadyLoad(howen, pool, isQuick ? 2 : 4);
      await holds(guess / 2);
      let rate = guess;
      for (let round = 0; round < (isQuick ? 2 : 3); round++) {
        rate = await highestRate(holds, rate, round === 0 ? 1.7 : 1.15);
        record(rounds, name, rate * SUBSCRIBERS);
      }
      await pool.close();
      await server.stop();
      await until('the push connection to close', () => howen.subscribers() === 0);
      return pool.lastMessage.toString();
    }

    const sightline = await stage.sightline(['serve', '--config', configPath]);
    const message = await compete('Sightline', sightline, await fetchToken(sightline), 400);
    const others = [
      await compete('stock Hive gateway', await stage.peer('stock-gateway', { configPath }), '', 6),
      await compete(
        'bare ws',
        await stage.peer('bare-ws', { account: howen.account, message }),
        '',
        400,
      ),
    ];
    const withoutIds = (text: string): unknown =>
      JSON.parse(text.replaceAll(/"(cursor|id)":"[^"]*"/g, '"$1":""'));
    assert.match(message, /"latitude":31/);
    for (const other of others) assert.deepEqual(withoutIds(other), withoutIds(message));
    return rounds;
  });
}
