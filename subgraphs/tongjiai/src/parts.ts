import type { AccountServices } from '@sightline/core';
import type { Config } from './config.ts';
import type { Dialect } from './signalling/dialect.ts';
import type { Presence } from './signalling/presence.ts';
import type { SignalServer } from './signalling/server.ts';

/** What one account's status checks, clip lists and live streams share. */
export interface AccountParts {
  config: Config;
  services: AccountServices;
  server: SignalServer;
  presence: Presence;
  dialect: Dialect;
}
