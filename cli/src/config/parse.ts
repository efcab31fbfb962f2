import { dirname, resolve } from 'node:path';
import {
  configFile,
  readCertificates,
  type AccountConfig,
  type VendorDefinition,
} from '@sightline/core';
import { z } from 'zod';
import { VENDORS } from '../vendors.ts';
import {
  ConfigError,
  flattenIssues,
  inPlainWords,
  keyName,
  suggestion,
  toProblems,
  type Problem,
} from './problems.ts';
import { configSchema } from './schema.ts';
import { ConfigSource } from './source.ts';

export interface ConfiguredAccount {
  vendor: VendorDefinition;
  config: AccountConfig;
}

export type Config = Omit<z.output<typeof configSchema>, 'accounts'> & {
  accounts: ConfiguredAccount[];
};

function fromText(text: unknown, expected: string): number | boolean | undefined {
  if (typeof text !== 'string') return undefined;
  if (expected === 'boolean')
    return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
  // 1.000 might be one or a thousand.
  const isNumber =
    /^-?\d+(\.\d+)?$/.test(text.trim()) && !/^[1-9]\d{0,2}\.\d{3}$/.test(text.trim());
  return ['number', 'int'].includes(expected) && isNumber ? Number(text) : undefined;
}

/** Turns the text at an issue's path into the number or flag that is wanted there. */
function convert(root: unknown, issue: z.core.$ZodIssue): boolean {
  const key = issue.path.at(-1);
  const parent = issue.path
    .slice(0, -1)
    .reduce((value, part) => Reflect.get(Object(value) as object, part) as unknown, root);
  if (
    issue.code !== 'invalid_type' ||
    key === undefined ||
    typeof parent !== 'object' ||
    parent === null
  )
    return false;
  const value = fromText(Reflect.get(parent, key), issue.expected);
  return value !== undefined && Reflect.set(parent, key, value);
}

function check<T>(
  schema: z.ZodType<T>,
  value: unknown,
  base: PropertyKey[],
  problems: Problem[],
): T | undefined {
  const result = schema.safeParse(value, { error: inPlainWords });
  if (result.success) return result.data;
  const issues = flattenIssues(result.error.issues);
  if (issues.filter((issue) => convert(value, issue)).length > 0)
    return check(schema, value, base, problems);
  problems.push(
    ...toProblems(issues).map(({ path, cause }) => ({ path: [...base, ...path], cause })),
  );
  return undefined;
}

async function checkAccounts(
  entries: unknown[],
  folder: string,
  problems: Problem[],
): Promise<ConfiguredAccount[]> {
  const accounts: ConfiguredAccount[] = [];
  for (const [index, entry] of entries.entries()) {
    const base = ['accounts', index];
    const name = check(z.object({ vendor: z.string() }), entry, base, problems)?.vendor;
    if (name === undefined) continue;
    const vendor = (await VENDORS.get(name)?.())?.vendor;
    if (!vendor)
      problems.push({
        path: [...base, 'vendor'],
        cause: `is not a known vendor${suggestion(name, [...VENDORS.keys()])}`,
      });
    const config = vendor && check(vendor.accountSchema({ folder }), entry, base, problems);
    if (!vendor || !config) continue;
    if (accounts.some((other) => other.config.id.toLowerCase() === config.id.toLowerCase())) {
      problems.push({
        path: [...base, 'id'],
        cause: `${config.id} is also the id of an earlier account`,
      });
    }
    accounts.push({ vendor, config });
  }
  return accounts;
}

function checkAccountsInAuth(auth: Config['auth'], entries: unknown[], problems: Problem[]): void {
  if (auth === 'none') return;
  const ids = entries.flatMap(
    (entry) => z.object({ id: z.string() }).safeParse(entry).data?.id ?? [],
  );
  for (const group of ['clients', 'users'] as const) {
    for (const [index, { accounts = [] }] of auth[group].entries()) {
      for (const id of accounts.filter((each) => !ids.includes(each))) {
        const path = ['auth', group, index, 'accounts', accounts.indexOf(id)];
        problems.push({ path, cause: `${id} is not an account${suggestion(id, ids)}` });
      }
    }
  }
}

/** Checks a configuration, and reports all that is wrong with it at once. */
export async function parseConfig(
  value: unknown,
  folder: string,
  describe = ({ path, cause }: Problem): string => `${keyName(path)}: ${cause}`,
): Promise<Config> {
  const problems: Problem[] = [];
  const general = check(configSchema, value, [], problems);
  const entries =
    z.object({ accounts: z.array(z.unknown()) }).safeParse(value).data?.accounts ?? [];
  const accounts = await checkAccounts(entries, folder, problems);
  if (general) checkAccountsInAuth(general.auth, entries, problems);
  if (typeof general?.redis === 'object') {
    const certificates = configFile({ folder }, readCertificates).optional();
    general.redis.caFile = check(certificates, general.redis.caFile, ['redis', 'caFile'], problems);
  }
  if (!general || problems.length > 0) throw new ConfigError(problems.map(describe).join('\n'));
  return { ...general, accounts, dataDir: resolve(folder, general.dataDir) };
}

export async function loadConfig(path: string, env = process.env): Promise<Config> {
  const source = new ConfigSource(path, env);
  return parseConfig(source.read(), dirname(resolve(path)), (problem) => source.describe(problem));
}
