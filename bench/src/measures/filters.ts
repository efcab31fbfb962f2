import { ratios, takeTurns, withSpread } from '../figures.ts';
import { ALARM_PLACE, AlarmLoad, DEADLINE_MS } from '../load/alarms.ts';
import { ACCOUNT_ID, startFleet, type Fleet } from '../load/fleet.ts';
import { medianRatio, table, type Report } from '../report.ts';
import { Stage } from '../stage.ts';

const SUBSCRIBERS = 300;
const EVENTS_PER_SECOND = 200;
const EQUAL = '300 equal filters';
const DIFFERENT = '300 different filters';

/** No two are equal, and all match the first device's alarms. Two of three list devices, and the third is a viewport. */
function differentFilters({ howen }: Fleet): object[] {
  const [first, ...others] = howen.deviceIds().map((sourceId) => `${ACCOUNT_ID}:${sourceId}`);
  const { latitude, longitude } = ALARM_PLACE;
  return others.map((other, index) => {
    if (index % 3 < 2) return { devices: { ids: [first, other] } };
    const margin = index / 1000;
    const [south, north] = [latitude - margin, latitude + margin];
    return { within: { south, north, west: longitude - margin, east: longitude + 1 } };
  });
}

/** The server's CPU time for a delivery, when each dashboard has its own filter and when all have one. */
export function measureFilters(isQuick: boolean): Promise<Report> {
  return Stage.run(async (stage) => {
    async function enter(
      name: string,
      filtersOf: (fleet: Fleet) => (object | undefined)[],
    ): Promise<{ name: string; load: AlarmLoad }> {
      const fleet = await startFleet(await stage.another(), SUBSCRIBERS + 1);
      const load = await stage.use(AlarmLoad.open(fleet, filtersOf(fleet)));
      await load.run(EVENTS_PER_SECOND, 3);
      return { name, load };
    }
    const contestants = [
      await enter(EQUAL, (fleet) => differentFilters(fleet).map((_, __, [first]) => first)),
      await enter(DIFFERENT, differentFilters),
    ];

    const { cpuUs, held } = await takeTurns(contestants, isQuick ? 3 : 5, async ({ load }) => {
      const trial = await load.run(EVENTS_PER_SECOND, isQuick ? 2 : 4);
      return { cpuUs: trial.cpuUs, held: Number(trial.holds) };
    });
    const rows = [...held].map(([name, rounds]) => [
      name,
      withSpread(cpuUs.get(name)),
      `${rounds.filter(Boolean).length} of ${rounds.length}`,
    ]);
    return {
      markdown: table(
        ['', 'CPU for a delivery, µs', `Rounds with a p99 under ${DEADLINE_MS} ms`],
        [...rows, ['Different against equal', withSpread(ratios(cpuUs, DIFFERENT, EQUAL))]],
      ),
      keys: { differentFiltersVsEqual: medianRatio(cpuUs, DIFFERENT, EQUAL) },
    };
  });
}
