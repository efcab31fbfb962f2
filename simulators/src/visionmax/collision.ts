import { every } from '../kit/clock.ts';
import { arrivalOf } from '../town/collision.ts';
import type { Cloud } from './cloud.ts';
import { gpsUpdate } from './documented/messages.ts';

const IMPACT = 1;
const VIDEO_REACH_MS = 4000;
const FIX_GAP_MS = 10_000;
const FIXES_EITHER_SIDE = 18;
const ASK_EVERY_MS = 250;

/**
 * Gives the first van the town's collision. The vendor has no history of fixes, so those of the
 * minutes around it come late, as from a camera that had no network, once somebody listens.
 */
export function stageCollision(cloud: Cloud, atMs: number): void {
  const { clock, events, fleets, webhooks } = cloud;
  const van = fleets.deviceNumbered(1);
  if (!van) return;
  van.reroute(arrivalOf('van', atMs));
  events.add(van, IMPACT, van.fixAt(atMs), {
    severity: 'Severe',
    video: { startMs: atMs - VIDEO_REACH_MS, endMs: atMs + VIDEO_REACH_MS },
    uploaded: true,
  });

  const stopAsking = every(clock, ASK_EVERY_MS, () => {
    if (!webhooks.subscriptions.some(({ hook }) => hook === 'GPS_UPDATE')) return;
    stopAsking();
    for (let step = -FIXES_EITHER_SIDE; step <= FIXES_EITHER_SIDE; step++) {
      void webhooks.notify('GPS_UPDATE', van, gpsUpdate(van, van.fixAt(atMs + step * FIX_GAP_MS)));
    }
  });
}
