import { dirname, resolve } from 'node:path';
import { configFile, readCertificates } from '@sightline/base';
import type { AccountConfig, AnyVendor } from '@sightline/vendor';
import { z } from 'zod';
import { VENDORS } from '../vendors.ts';
import { Checker } from './checker.ts';
import { describeProblem } from './problems.ts';
import { configSchema } from './schema.ts';
import { ConfigSource, readConfigText } from './source.ts';
import { suggestion } from './suggestion.ts';

export interface ConfiguredAccount {
  vendor: AnyVendor;
  config: AccountConfig;
}

export type Config = Omit<z.output<typeof configSchema>, 'accounts'> & {
  accounts: ConfiguredAccount[];
};

// These schemas are loose, so that accounts can be checked even when other keys are wrong.
const withAccounts = z.object({ accounts: z.array(z.unknown()) });
const withVendor = z.object({ vendor: z.string() });
const withId = z.object({ id: z.string() });

async function readAccount(
  checker: Checker,
  entry: unknown,
  path: PropertyKey[],
  folder: string,
): Promise<ConfiguredAccount | undefined> {
  const name = checker.read(withVendor, entry, path)?.vendor;
  if (name === undefined) return undefined;
  const load = VENDORS.get(name);
  if (!load) {
    const hint = suggestion(name, [...VENDORS.keys()]);
    checker.refuse([...path, 'vendor'], `is not a known vendor${hint}`);
    return undefined;
  }
  const { vendor } = await load();
  const config = checker.read(vendor.accountSchema({ folder }), entry, path);
  return config && { vendor, config };
}

async function readAccounts(
  checker: Checker,
  entries: unknown[],
  folder: string,
): Promise<ConfiguredAccount[]> {
  const accounts: ConfiguredAccount[] = [];
  for (const [index, entry] of entries.entries()) {
    const path = ['accounts', index];
    const account = await readAccount(checker, entry, path, folder);
    if (!account) continue;
    const { id } = account.config;
    // An id names a token's file, and some file systems ignore case.
    if (accounts.some(({ config }) => config.id.toLowerCase() === id.toLowerCase())) {
      checker.refuse([...path, 'id'], `${id} is also the id of an earlier account`);
    }
    accounts.push(account);
  }
  return accounts;
}

function checkAccountsInAuth(checker: Checker, auth: Config['auth'], entries: unknown[]): void {
  if (auth === 'none') return;
  const ids = entries.flatMap((entry) => withId.safeParse(entry).data?.id ?? []);
  for (const group of ['clients', 'users'] as const) {
    for (const [index, { accounts = [] }] of auth[group].entries()) {
      for (const [place, id] of accounts.entries()) {
        if (ids.includes(id)) continue;
        const path = ['auth', group, index, 'accounts', place];
        checker.refuse(path, `${id} is not an account${suggestion(id, ids)}`);
      }
    }
  }
}

/** Checks a configuration. The error has a line for each problem. */
export async function parseConfig(
  value: unknown,
  folder: string,
  describe = describeProblem,
): Promise<Config> {
  const checker = new Checker();
  const general = checker.read(configSchema, value);
  const entries = withAccounts.safeParse(value).data?.accounts ?? [];
  const accounts = await readAccounts(checker, entries, folder);
  if (general) checkAccountsInAuth(checker, general.auth, entries);
  if (typeof general?.redis === 'object') {
    const certificates = configFile({ folder }, readCertificates).optional();
    general.redis.caFile = checker.read(certificates, general.redis.caFile, ['redis', 'caFile']);
  }
  if (!general || checker.problems.length > 0) {
    throw new Error(checker.problems.map((problem) => describe(problem)).join('\n'));
  }
  return { ...general, accounts, dataDir: resolve(folder, general.dataDir) };
}

export async function loadConfig(path: string, env = process.env): Promise<Config> {
  const source = new ConfigSource(path, await readConfigText(path));
  const folder = dirname(resolve(path));
  return parseConfig(source.read(env), folder, (problem) => source.describe(problem));
}

/** For `--port`. */
export function withPort(config: Config, port = config.listen.port): Config {
  return { ...config, listen: { ...config.listen, port } };
}
