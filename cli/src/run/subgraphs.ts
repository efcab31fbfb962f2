import { createFleetSubgraph } from '@sightline/fleet';
import type { Subgraph } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { createVendorSubgraph } from '@sightline/vendor';
import type { Config } from '../config/parse.ts';

/** Fleet, and each vendor that has an account. */
export function subgraphNames({ accounts }: Config): string[] {
  return ['fleet', ...new Set(accounts.map(({ vendor }) => vendor.name))];
}

export function createSubgraph(platform: Platform, config: Config, name: string): Subgraph {
  const accounts = config.accounts.filter(({ vendor }) => vendor.name === name);
  const vendor = accounts[0]?.vendor;
  if (!vendor) return createFleetSubgraph(platform);
  return createVendorSubgraph(
    platform,
    vendor,
    accounts.map((account) => account.config),
  );
}

export function createSubgraphs(platform: Platform, config: Config): Subgraph[] {
  return subgraphNames(config).map((name) => createSubgraph(platform, config, name));
}
