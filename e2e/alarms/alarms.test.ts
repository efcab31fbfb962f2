// What happens to an alarm once it has arrived. The parts are in files of their own, and share servers.
import { describe } from 'vitest';
import { reviewFaultsSuite, reviewsSuite } from './reviews.ts';
import { describeEachDeployment } from './rig.ts';

describeEachDeployment((deployment) => {
  describe('reviews', () => reviewsSuite(deployment));
});

describe('reviews', reviewFaultsSuite);
