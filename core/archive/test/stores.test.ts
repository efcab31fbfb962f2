// One suite for both stores. Its parts are in files of their own, and share one PostgreSQL.
import { STORES } from '@sightline/e2e/stores';
import { describe } from 'vitest';
import { archives } from './rig.ts';
import { coverageSuite } from './suite/coverage.ts';
import { databaseSuite } from './suite/database.ts';
import { eventsSuite } from './suite/events.ts';
import { fixesSuite } from './suite/fixes.ts';
import { tripsSuite } from './suite/trips.ts';
import { visitsSuite } from './suite/visits.ts';

const rig = archives();

describe.for(STORES)('%s', (store) => {
  for (const suite of [
    databaseSuite,
    fixesSuite,
    eventsSuite,
    tripsSuite,
    coverageSuite,
    visitsSuite,
  ]) {
    suite(rig, store);
  }
});
