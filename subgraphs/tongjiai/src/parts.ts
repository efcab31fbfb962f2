import type { AccountServices } from '@sightline/core';
import type { TongjiAiConfig } from './config.ts';
import type { Dialect } from './signalling/dialect.ts';
import type { Presence } from './signalling/presence.ts';
import type { SignalServer } from './signalling/server.ts';

/** What one account's status checks, clip lists and live streams share. */
export interface AccountParts {
  config: TongjiAiConfig;
  services: AccountServices;
  server: SignalServer;
  presence: Presence;
  dialect: Dialect;
}
