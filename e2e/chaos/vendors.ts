import { setTimeout as sleep } from 'node:timers/promises';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startVisionMax } from '@sightline/simulators/visionmax';
import type { Site } from '../harness/site.ts';

/** How one alarm is delivered. It is drawn from the seed before the run. */
export interface AlarmPlan {
  vendor: 'howen' | 'visionmax' | 'angelcam';
  device: number;
  /** Its webhook comes a second time, even if it was acknowledged. */
  isRepeated: boolean;
  /** Its webhook is not sent again after a failure, so only the vendor's history has it. */
  isAbandoned: boolean;
}

export const DEVICES_PER_VENDOR = 10;
/** The real VisionMax waits an hour before it resends a webhook. */
const RESEND_MS = 2000;
const PANIC = 5;
const HARSH_BRAKING = 7;

/** The three vendors that have alarms: one pushes over a socket, and two send webhooks. */
export async function startVendors(site: Site, signal: AbortSignal) {
  const devices = DEVICES_PER_VENDOR;
  const howen = await site.add(startHowen({ devices, historyDays: 0 }));
  const visionmax = await site.add(startVisionMax({ devices, historyDays: 0 }));
  const quota = { perMinute: 60_000, perDay: 1_000_000 };
  const angelcam = await site.add(
    startAngelcam({ devices, sharedCameras: 0, eventHistoryDays: 0, quota }),
  );
  const webhooks = { failed: 0, repeated: 0, abandoned: 0 };

  async function followUp(alarmPlan: AlarmPlan, wasTaken: boolean, resend: () => Promise<boolean>) {
    if (!wasTaken) webhooks.failed += 1;
    if (!wasTaken && alarmPlan.isAbandoned) return void (webhooks.abandoned += 1);
    if (wasTaken && !alarmPlan.isRepeated) return;
    do {
      await sleep(RESEND_MS);
      if (signal.aborted) return;
      webhooks.repeated += 1;
    } while (!(await resend()));
  }

  const raisers: Record<AlarmPlan['vendor'], (name: string, alarmPlan: AlarmPlan) => unknown> = {
    howen: (id, { device }) => howen.pushAlarm(howen.deviceIds()[device]!, { id, code: PANIC }),
    async visionmax(ticket, alarmPlan) {
      const { cid } = visionmax.devices()[alarmPlan.device]!;
      const { deliveries } = await visionmax.pushEvent(cid, { ticket, type: HARSH_BRAKING });
      const { accepted, notification } = deliveries[0]!;
      await followUp(
        alarmPlan,
        accepted,
        async () => (await visionmax.deliver(notification))[0]!.accepted,
      );
    },
    async angelcam(title, alarmPlan) {
      const { deliveries } = await angelcam.raiseIncident(
        angelcam.cameras()[alarmPlan.device]!.id,
        {
          title,
        },
      );
      const isTaken = ([delivery]: typeof deliveries) => String(delivery?.status).startsWith('2');
      await followUp(alarmPlan, isTaken(deliveries), async () =>
        isTaken(await angelcam.sendWebhook('my_incident', deliveries[0]!.body)),
      );
    },
  };

  return {
    accounts: [howen, visionmax, angelcam].map(({ account }) => ({
      id: account.vendor,
      ...account,
    })),
    webhooks,
    /** Resolves once the vendor has nothing more to send about it. */
    raise: async (name: string, alarmPlan: AlarmPlan) => raisers[alarmPlan.vendor](name, alarmPlan),
    /** Angelcam's events have no id, so theirs carry the name as their title. */
    nameOf: ({ id, title }: { id: string; title: string }) =>
      id.startsWith('angelcam:') ? title : id.slice(id.lastIndexOf(':') + 1),
    areWired: () =>
      howen.subscribers() === 1 &&
      visionmax.subscriptions().some(({ hook }) => hook === 'EVENT_TRIGGERED') &&
      angelcam.notifications().rules.some((rule) => rule.message_type === 'my_incident'),
    cutSockets() {
      howen.cutSockets();
      visionmax.cutSockets();
    },
    howenLogins: () => howen.requests.matching(/apiLogin/).length,
  };
}
