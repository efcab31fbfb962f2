import { startHowen } from '@sightline/simulators/howen';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { expect, test } from 'vitest';
import { drive, fixesOf, inputOf } from '../../core/geofences/test/scenarios.ts';
import { closing } from '../harness/cleanup.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { startSightline } from '../harness/sightline.ts';
import { NOW, save, VISITS, WHOLE_DAY, type Origin } from './rig.ts';

const ORIGIN: Origin = [11, 48];

export function vendorsSuite() {
  test("Howen's socket and VisionMax's webhooks cause the same events, of which no vendor is asked", async () => {
    const clock = new ManualClock(NOW);
    const behaviour = { requestLimit: { count: 1_000_000, perMs: 1 } };
    const howen = await closing(startHowen({ clock, behaviour, devices: 1, historyDays: 0 }));
    const visionMax = await closing(startVisionMax({ clock, devices: 1, historyDays: 0 }));
    const accounts = [
      { id: 'depot', ...howen.account, requestGapMs: 0 },
      { id: 'vans', ...visionMax.account },
    ];
    const api = await (
      await startSightline({ clock, accounts, journal: { backfillHours: 0 } })
    ).connected();
    await expect
      .poll(() => [howen.subscribers(), visionMax.subscriptions().length])
      .toEqual([1, 7]);
    const id = await save(api, inputOf(400, ORIGIN));
    const live =
      await api.subscribe(`subscription { events(filter: { types: [GEOFENCE_ENTER, GEOFENCE_EXIT] }) {
      node { __typename title occurredAt media { url }
        ... on HowenEvent { parameters { __typename } } ... on VisionMaxEvent { ticket detail { driverName } } } } }`);

    for (const { recordedAt, latitude, longitude } of fixesOf(drive(1, -900, 900), ORIGIN, NOW)) {
      const fix = { atMs: recordedAt, latitude, longitude, speedKph: 72 };
      howen.pushFix(howen.deviceIds()[0]!, fix);
      await visionMax.pushFix(visionMax.devices()[0]!.cid, fix);
    }
    await expect.poll(() => live.items).toHaveLength(4);
    const [enteredAt, leftAt] = ['2026-04-10T12:00:31Z', '2026-04-10T12:01:11Z'];
    for (const own of [
      { __typename: 'HowenEvent', parameters: [] },
      { __typename: 'VisionMaxEvent', ticket: null, detail: null },
    ]) {
      expect(
        live.items
          .map(({ node }) => node)
          .filter(({ __typename }) => __typename === own.__typename),
      ).toEqual([
        { ...own, title: 'Entered Depot', occurredAt: enteredAt, media: null },
        { ...own, title: 'Left Depot', occurredAt: leftAt, media: null },
      ]);
    }
    expect(live.errors).toEqual([]);
    const range = { from: new Date(NOW), to: new Date(NOW + 600_000) };
    await expect
      .poll(async () => (await api.query(VISITS, { id, ...range })).visits.nodes)
      .toMatchObject([
        { enteredAt, leftAt },
        { enteredAt, leftAt },
      ]);
    const { devices } = await api.query(
      `query ($from: DateTime!, $to: DateTime!) { devices { nodes {
        events(from: $from, to: $to, types: [GEOFENCE_ENTER, GEOFENCE_EXIT]) { nodes { title } } } } }`,
      range,
    );
    const events = { nodes: [{ title: 'Left Depot' }, { title: 'Entered Depot' }] };
    expect(devices.nodes).toEqual([{ events }, { events }]);
    const { visits } = await api.query(VISITS, { id, ...WHOLE_DAY });
    expect(visits.coverage.gaps).toContainEqual({ accountId: 'vans', reason: 'NOT_RECORDED' });
  });
}
