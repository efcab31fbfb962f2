import { createFleetSubgraph } from '@sightline/fleet';
import { createExecutor, type Subgraph } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { createVendorSubgraph } from '@sightline/vendor';
import type { Config } from '../config/parse.ts';

/** Fleet, and each vendor that has an account. */
export function subgraphNames({ accounts }: Config): string[] {
  return ['fleet', ...new Set(accounts.map(({ vendor }) => vendor.name))];
}

export function createVendor(platform: Platform, config: Config, name: string): Subgraph {
  const accounts = config.accounts.filter(({ vendor }) => vendor.name === name);
  const vendor = accounts[0]?.vendor;
  if (!vendor) throw new Error(`No account has the vendor ${name}.`);
  return createVendorSubgraph(
    platform,
    vendor,
    accounts.map((account) => account.config),
  );
}

export function createSubgraphs(platform: Platform, config: Config): Subgraph[] {
  const names = subgraphNames(config).filter((name) => name !== 'fleet');
  const vendors = names.map((name) => createVendor(platform, config, name));
  const executors = new Map(vendors.map((each) => [each.name, createExecutor(platform, each)]));
  return [createFleetSubgraph(platform, executors), ...vendors];
}
