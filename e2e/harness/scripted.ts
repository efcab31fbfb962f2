import type { Clock, EventDraft } from '@sightline/base';
import { configSchema } from '@sightline/cli';
import type {
  AccountServices,
  BudgetRules,
  ListedDevice,
  VendorConnection,
  VendorDefinition,
} from '@sightline/vendor';
import { z } from 'zod';
import { closing, temporaryFolder } from './cleanup.ts';
import { startIn, type Mode } from './modes.ts';
import { NO_BACKFILL, TEST_SECRET, TestSightline } from './sightline.ts';

export interface ScriptedOptions extends Record<string, unknown> {
  /** By account id. */
  devices?: Record<string, ListedDevice[]>;
  connect?: (services: AccountServices) => Partial<VendorConnection>;
  budget?: BudgetRules | ((account: { id: string }) => BudgetRules);
  timeoutMs?: number;
  mode?: Mode;
  clock?: Clock;
  folder?: string;
}

export function aDevice(sourceId: string, more?: Partial<ListedDevice>): ListedDevice {
  const channels = [{ number: 1, name: null }];
  return {
    sourceId,
    name: `Device ${sourceId}`,
    model: null,
    channels,
    unsupported: {},
    commands: [],
    raw: {},
    ...more,
  };
}

export function anEvent(key: string, more?: Partial<EventDraft>): EventDraft {
  const nothing = {
    severity: null,
    endedAt: null,
    position: null,
    channel: null,
    details: null,
    raw: null,
  };
  return {
    sourceId: '1',
    key,
    type: 'OTHER',
    sourceType: '0',
    title: key,
    occurredAt: Date.now(),
    ...nothing,
    ...more,
  };
}

/**
 * The real server over a vendor whose behaviour the test writes, for what core, fleet and the
 * gateway do for every vendor. It borrows Zenitel's place in the schema. The default account is `a`.
 */
export async function startScripted(options: ScriptedOptions = {}) {
  const {
    devices = { a: [aDevice('1'), aDevice('2')] },
    connect,
    budget = {},
    timeoutMs = 5000,
    mode = 'one process',
    clock,
    folder = temporaryFolder(),
    ...keys
  } = options;
  const services: Record<string, AccountServices> = {};
  const vendor: VendorDefinition = {
    name: 'zenitel',
    accountSchema: () => z.never(),
    example: '',
    title: 'Scripted',
    secretsOf: () => [],
    budgetOf: (account) => (typeof budget === 'function' ? budget(account) : budget),
    connect({ id }, given) {
      services[id] = given;
      return {
        directory: { everyMs: Infinity, read: async () => devices[id] ?? [] },
        ...connect?.(given),
      };
    },
  };

  const accounts = Object.keys(devices).map((id) => ({
    vendor,
    config: { id, vendor: vendor.name, timeoutMs },
  }));
  const logs: string[] = [];
  const file = {
    listen: { port: 0 },
    secret: TEST_SECRET,
    auth: 'none',
    dataDir: folder,
    archive: NO_BACKFILL,
    ...keys,
  };
  const config = { ...configSchema.parse({ ...file, accounts }), accounts };
  const running = await startIn(mode, config, {
    clock,
    log: { write: (line) => void logs.push(line) },
  });
  return Object.assign(await closing(new TestSightline(running, logs)), { services });
}
