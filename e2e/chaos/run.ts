import { setTimeout as sleep } from 'node:timers/promises';
import { ApiClient } from '../harness/client.ts';
import type { Site } from '../harness/site.ts';
import { readArchive } from './archive.ts';
import { deploy, type Layout } from './deployment.ts';
import { Listener } from './listener.ts';
import { planFor, type Fault, type PlanOptions } from './plan.ts';
import { startFlakyReceiver } from './receiver.ts';
import { tally } from './tally.ts';
import { startVendors } from './vendors.ts';

export interface ChaosOptions extends PlanOptions {
  layout: Layout;
  onFault?(fault: Fault): void;
}

export const SHORT_RUN = {
  seed: 1,
  alarms: 600,
  seconds: 12,
  isShort: true,
  layout: 'serve',
} as const;

const LISTENERS = 3;
const CONNECT_WITHIN_MS = 60_000;
/** VisionMax's history is read every minute. */
const SETTLE_WITHIN_MS = 120_000;
/** How long to keep listening for a duplicate that is still in transit. */
const LINGER_MS = 1000;

async function until(isSo: () => boolean, withinMs: number) {
  const giveUpAt = performance.now() + withinMs;
  while (!isSo() && performance.now() < giveUpAt) await sleep(50);
  return isSo();
}

/** Raises the alarms at an even pace while the faults strike, and counts what clients received. */
export async function runChaos(site: Site, options: ChaosOptions) {
  const { alarmPlans, faults } = planFor(options);
  const ended = new AbortController();
  const vendors = await startVendors(site, ended.signal);
  await site.add({ close: () => ended.abort() });
  const deployment = await deploy(site, options, vendors.accounts);
  if (!(await until(vendors.areWired, CONNECT_WITHIN_MS))) {
    throw new Error('The accounts did not connect.');
  }
  // Vendors keep whole seconds, and an event dated before an account's first start is not
  // announced.
  await sleep(1000);

  const { events } = await new ApiClient(deployment.url).query('{ events { liveCursor } }');
  const listen = () => site.add(new Listener(deployment.url, events.liveCursor));
  const listeners = await Promise.all(Array.from({ length: LISTENERS }, listen));
  const receiver = await startFlakyReceiver(site, deployment.url);
  const startedAt = performance.now();
  const raisedAt = new Map<string, number>();

  async function strike(fault: Fault) {
    await sleep(fault.atMs);
    options.onFault?.(fault);
    await (fault.kind === 'cut' ? vendors.cutSockets() : deployment.inflict(fault));
  }
  async function raiseAll() {
    const deliveries: Promise<unknown>[] = [];
    for (const [index, alarmPlan] of alarmPlans.entries()) {
      const waitMs =
        startedAt + (index * options.seconds * 1000) / alarmPlans.length - performance.now();
      if (waitMs > 0) await sleep(waitMs);
      const name = `alarm-${alarmPlan.vendor}-${index}`;
      raisedAt.set(name, performance.now());
      deliveries.push(vendors.raise(name, alarmPlan));
    }
    await Promise.race([Promise.all(deliveries), sleep(SETTLE_WITHIN_MS, null, { ref: false })]);
  }
  await Promise.all([raiseAll(), ...faults.map(strike)]);

  const hasAll = (received: { id: string }[]) =>
    new Set(received.map(({ id }) => id)).size >= alarmPlans.length;
  const lists = [...listeners.map(({ received }) => received), receiver.accepted];
  await until(() => lists.every(hasAll), SETTLE_WITHIN_MS);
  await sleep(LINGER_MS);
  const named = (received: Listener['received']) =>
    received.map((event) => ({ name: vendors.nameOf(event), atMs: event.atMs }));
  const heard = listeners.map(({ received }) => named(received));
  const posted = tally(raisedAt, [named(receiver.accepted)]);
  const archived = await readArchive(deployment.url, SETTLE_WITHIN_MS);
  const names = archived.events.map((event) => ({ name: vendors.nameOf(event), atMs: 0 }));
  const { missing, repeated, unknown } = tally(raisedAt, [names]);
  return {
    ...tally(raisedAt, heard),
    archive: { counted: archived.count, missing, repeated, unknown },
    receiver: {
      ...receiver.counts,
      missing: posted.missing,
      unknown: posted.unknown,
      // Delivery is at least once, so these are no fault.
      repeats: posted.repeated.length,
      delayMs: posted.delayMs,
    },
    crashes: deployment.crashes(),
    faults: faults.length,
    resumes: listeners.reduce((sum, { resumes }) => sum + resumes, 0),
    webhooks: vendors.webhooks,
    howenLogins: vendors.howenLogins(),
    seconds: Math.round((performance.now() - startedAt) / 1000),
  };
}
