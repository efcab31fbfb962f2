import { parseConfig } from '@sightline/cli';
import { startHowen } from '@sightline/simulators/howen';
import { Redis } from 'ioredis';
import type { TestContext } from 'vitest';
import { runDoctor } from '../../cli/src/doctor/run.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { Subscription } from '../harness/client.ts';
import { siteFor } from '../harness/redis-server.ts';
import { TEST_SECRET } from '../harness/site.ts';

export const EVENTS =
  'subscription ($after: String) { events(after: $after) { cursor node { id } } }';

export function keysIn({ items }: Subscription): string[] {
  return items.map(({ node }) => node.id.split(':').at(-1));
}

/** A redis-server, and a client with all rights. */
export async function startRedis(context: TestContext, args: string[] = []) {
  const site = siteFor(context);
  const service = await site.redis(args);
  const admin = new Redis(service.url, { enableReadyCheck: false, retryStrategy: () => 50 });
  admin.on('error', () => {});
  await site.add({ close: () => admin.disconnect() });
  return Object.assign(service, { admin, site });
}

export async function readiness({ url }: { url: string }) {
  const response = await fetch(`${url}/readyz`);
  return `${response.status} ${await response.text()}`;
}

export async function metricsOf({ url }: { url: string }) {
  return (await fetch(`${url}/metrics`)).text();
}

/** What doctor prints about Redis, in one line. Its vendor is down, which ends the run early. */
export async function doctorOnRedis(redis: unknown, secret = TEST_SECRET) {
  const howen = await startHowen({ devices: 1, historyDays: 0 });
  await howen.close();
  const accounts = [{ id: 'depot', ...howen.account }];
  const file = { listen: { port: 0 }, secret, auth: 'none', redis, accounts };
  let text = '';
  const output = { write: (more: string) => void (text += more) };
  await runDoctor(await parseConfig(structuredClone(file), temporaryFolder()), { output });
  return text.slice(0, text.search(/note +Server/)).replaceAll(/\s+/g, ' ');
}

export async function startDepot() {
  const howen = await closing(startHowen({ devices: 1, historyDays: 0 }));
  // Howen keeps whole seconds, and an event dated before the first start is not announced.
  const raise = (id: string, startedAtMs = Date.now() + 1000) =>
    howen.pushAlarm(howen.deviceIds()[0]!, { id, code: 5, startedAtMs });
  return { howen, accounts: [{ id: 'depot', ...howen.account }], raise };
}
