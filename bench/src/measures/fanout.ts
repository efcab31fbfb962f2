import assert from 'node:assert/strict';
import { takeTurns } from '../figures.ts';
import { AlarmLoad } from '../load/alarms.ts';
import { startFleet, startPeerFleet, type Fleet } from '../load/fleet.ts';
import { contestTable, medianRatio, type Report } from '../report.ts';
import { Stage } from '../stage.ts';

const SUBSCRIBERS = 1000;
const DEVICES = 10;
/** Alarms a second. On a busy machine even this may not hold, which the report then says. */
const LOWEST_RATE = 1;
const OURS = 'Sightline';
const HIVE = "Hive's gateway as it comes, our subgraphs in process";
const BARE = 'Bare ws: each message framed once, batched writes, no Redis';

interface Contestant {
  name: string;
  load: AlarmLoad;
  roughRate: number;
}

interface Search {
  /** Alarms a second. */
  from: number;
  step: number;
  /** It ends when a rate that fails is at most this many times one that holds. */
  precision: number;
  seconds: number;
}

/** The most alarms a second that hold: steps up or down until one fails and one holds, then halves the gap. */
async function highestRate(
  load: AlarmLoad,
  { from, step, precision, seconds }: Search,
): Promise<{ rate: number; cpuUs: number }> {
  let best = { rate: 0, cpuUs: NaN };
  let failing = Infinity;
  async function attempt(rate: number): Promise<void> {
    const { holds, cpuUs } = await load.run(rate, seconds, { stopsWhenLate: true });
    if (holds) best = { rate, cpuUs };
    else failing = rate;
  }
  await attempt(from);
  while (best.rate === 0) {
    if (failing <= LOWEST_RATE) return { rate: LOWEST_RATE, cpuUs: (await load.run(1, 1)).cpuUs };
    await attempt(failing / step);
  }
  while (failing === Infinity) await attempt(best.rate * step);
  while (failing / best.rate > precision) await attempt(Math.sqrt(best.rate * failing));
  return best;
}

function withoutIds(message: string): unknown {
  return JSON.parse(message.replaceAll(/"(cursor|id|longitude)":("[^"]*"|[\d.]+)/g, '"$1":""'));
}

/** Deliveries a second that hold at a p99 under 250 ms, from the vendor's socket to the client's. */
export function measureFanout(isQuick: boolean): Promise<Report> {
  return Stage.run(async (stage) => {
    /** A rough search warms the server up, and tells the rounds where to begin. */
    async function enter(name: string, fleet: Fleet, guess: number): Promise<Contestant> {
      const load = await stage.use(AlarmLoad.open(fleet, Array.from({ length: SUBSCRIBERS })));
      await load.run(guess / 2, 1, { stopsWhenLate: true });
      const { rate } = await highestRate(load, {
        from: guess,
        step: 2,
        precision: 1.5,
        seconds: 1,
      });
      return { name, load, roughRate: rate };
    }

    const ours = await enter(OURS, await startFleet(stage, DEVICES), 500);
    const message = ours.load.sample;
    const contestants = [
      ours,
      await enter(HIVE, await startPeerFleet(stage, 'stock-gateway', DEVICES), 4),
      await enter(BARE, await startPeerFleet(stage, 'bare-ws', DEVICES, { message }), 1000),
    ];
    assert.match(message, /"latitude":31/);
    for (const { load } of contestants) {
      assert.deepEqual(withoutIds(load.sample), withoutIds(message));
    }

    const rounds = await takeTurns(contestants, isQuick ? 2 : 3, async ({ load, roughRate }) => {
      // No round knows another's result, and each tries other rates.
      const from = roughRate * (0.9 + 0.3 * Math.random());
      const search = { from, step: 1.4, precision: 1.1, seconds: isQuick ? 1.5 : 3 };
      const { rate, cpuUs } = await highestRate(load, search);
      return { rate: rate * SUBSCRIBERS, cpuUs };
    });
    const titles = { rate: 'Deliveries a second', cpuUs: 'CPU for one, µs' };
    const notes = [...rounds.rate]
      .filter(([, rates]) => rates.includes(LOWEST_RATE * SUBSCRIBERS))
      .map(([name]) => `${name}: in some round no rate held, which counts as one alarm a second.`);
    return {
      markdown: [contestTable(titles, rounds, { 'Sightline against it': OURS }), ...notes].join(
        '\n\n',
      ),
      keys: {
        fanoutVsStockGateway: medianRatio(rounds.rate, OURS, HIVE),
        fanoutVsBareWs: medianRatio(rounds.rate, OURS, BARE),
      },
    };
  });
}
