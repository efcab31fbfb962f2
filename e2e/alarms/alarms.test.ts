// What happens to an alarm once it has arrived. The parts are in files of their own, and share servers.
import { describe } from 'vitest';
import { reviewFaultsSuite, reviewsSuite } from './reviews.ts';
import { describeEachDeployment } from './rig.ts';
import { webhookFaultsSuite } from './webhook-faults.ts';
import { webhooksSuite } from './webhooks.ts';

describeEachDeployment((deployment) => {
  describe('reviews', () => reviewsSuite(deployment));
  describe('webhooks', () => webhooksSuite(deployment));
});

describe('webhooks', webhookFaultsSuite);
describe('reviews', reviewFaultsSuite);
