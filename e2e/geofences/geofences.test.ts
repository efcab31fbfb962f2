// The parts are in files of their own, and share one PostgreSQL.
import { afterAll, beforeAll, describe } from 'vitest';
import { Site } from '../harness/site.ts';
import { sharedPostgres } from '../harness/stores.ts';
import { requireTool } from '../harness/tools.ts';
import { accessSuite } from './access.ts';
import { DEVICES, everydaySuite, type SetUp } from './everyday.ts';
import { faultsSuite } from './faults.ts';
import { start } from './rig.ts';
import { vendorsSuite } from './vendors.ts';

const NO_SKIP = { skip: () => '' as never };
const postgres = sharedPostgres();
const hasTools = requireTool(NO_SKIP, 'postgres') && requireTool(NO_SKIP, 'redis-server');

async function sharedKeys(site: Site) {
  const database = await (await postgres(NO_SKIP)).createDatabase();
  return { archive: { database, backfillDays: 0 }, redis: (await site.redis()).url };
}

for (const isShared of [false, true]) {
  describe.skipIf(isShared && !hasTools)(isShared ? 'PostgreSQL, two replicas' : 'SQLite', () => {
    const [site, setUp] = [new Site(), {} as SetUp];
    beforeAll(async () => {
      const keys = isShared ? await sharedKeys(site) : {};
      setUp.owner = await (await site.add(start(DEVICES, keys))).connected();
      setUp.other = isShared ? await site.add(start(DEVICES, keys)) : setUp.owner;
    });
    afterAll(() => site.close());
    everydaySuite(setUp);
  });
}

describe('access', accessSuite);
describe('faults', () => faultsSuite(postgres));
describe('vendors', vendorsSuite);
