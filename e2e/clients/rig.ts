import { readFileSync } from 'node:fs';
import { decodeJwt } from 'jose';
import { vi } from 'vitest';
import { aClient, tokenFor } from '../harness/callers.ts';
import { ApiClient } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { aDevice, anEvent, startScripted, type ScriptedOptions } from '../harness/scripted.ts';

export type Rig = Awaited<ReturnType<typeof startRig>>;

export const DEVICE_IDS = Array.from({ length: 120 }, (_, index) => `a:${100 + index}`);

export function readPage(name: string) {
  return readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
}

/** The operations of docs/recipes.md, by name. */
export const RECIPES: Record<string, string> = Object.fromEntries(
  [...readPage('recipes.md').matchAll(/```graphql\n(\w+ (\w+)[^]*?)```/g)].map(([, text, name]) => [
    name,
    text,
  ]),
);

/** A server with authentication. The client `app` sees account a, and not b. The health of a:101 fails. */
export async function startRig(options: ScriptedOptions = {}) {
  const clock = new ManualClock();
  const commands = ['RESTART' as const];
  const server = await startScripted({
    clock,
    devices: {
      a: DEVICE_IDS.map((id) => aDevice(id.slice(2), { commands })),
      b: [aDevice('100', { commands })],
    },
    connect: (services) => ({
      health: async (devices) =>
        devices.map(({ sourceId }) =>
          sourceId === '101'
            ? services.error('VENDOR_UNAVAILABLE', 'Down.')
            : [{ component: `part of ${sourceId}`, state: 'HEALTHY' }],
        ),
    }),
    auth: {
      accessTokenSeconds: 60,
      clients: [
        aClient('app', ['read', 'write'], { accounts: ['a'] }),
        aClient('owner'),
        aClient('writer', ['write']),
      ],
    },
    ...options,
  });
  const as = async (clientId: string) =>
    new ApiClient(server.url, await tokenFor(server.url, clientId));
  const owner = await as('owner');
  await vi.waitUntil(
    async () => (await owner.query('{ devices { totalCount } }')).devices.totalCount > 120,
    { timeout: 30_000 },
  );

  let token = await tokenFor(server.url, 'app');
  const expiryMs = () => decodeJwt(token).exp! * 1000;
  return {
    server,
    clock,
    as,
    connection: { url: `${server.url}/graphql`, getToken: async () => token },
    raise: (keys: string[], accountId = 'a') =>
      server.services[accountId]!.ingest.events(
        keys.map((key) => anEvent(key, { sourceId: '100', occurredAt: clock.now() })),
      ),
    /** Gets the app's next token, and moves the clock to the end of the one that it has used. */
    async expireToken() {
      const endMs = expiryMs();
      async function isRenewed() {
        token = await tokenFor(server.url, 'app');
        return expiryMs() > endMs;
      }
      await vi.waitUntil(isRenewed, { timeout: 10_000, interval: 250 });
      clock.advance(endMs - clock.now());
    },
    /** A metric without labels. */
    async metric(name: 'subscribers' | 'listeners') {
      return (await server.platform.metrics[name].get()).values[0]?.value;
    },
    close: () => server.close(),
  };
}
