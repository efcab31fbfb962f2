import { Failure, found } from '../assumed/failures.ts';
import { webhookRow } from '../assumed/replies.ts';
import { subscribe, unsubscribe } from '../assumed/requests.ts';
import type { Handlers } from '../call.ts';
import { envelope } from '../documented/replies.ts';
import { isLoopbackHttp } from '../webhooks/sender.ts';
import { wholeList } from './lists.ts';

export const webhookHandlers: Handlers = {
  'GET /webhook': ({ cloud, viewer }) => {
    const own = cloud.webhooks.subscriptions.filter(({ owner }) => owner === viewer);
    return wholeList(own, webhookRow);
  },
  'POST /webhook/subscribe': async (call) => {
    const { hook_name: hook, url } = call.json(subscribe);
    if (hook === 'DEVICE_PROVISIONED' && call.viewer !== 'master') {
      throw new Failure('forbidden', 'DEVICE_PROVISIONED is for the master only.');
    }
    if (!isLoopbackHttp(url)) {
      throw new Failure('declined', 'The simulator delivers only to http URLs on loopback.');
    }
    if (!(await call.cloud.webhooks.subscribe({ owner: call.viewer, hook, url }))) {
      throw new Failure('declined', 'The target URL did not answer with status 200.');
    }
    return envelope();
  },
  'POST /webhook/unsubscribe': (call) => {
    call.cloud.webhooks.unsubscribe(call.viewer, call.json(unsubscribe).hook_name);
    return envelope();
  },
  'GET /webhook-signing/{kid}': ({ cloud, parameter }) =>
    found(cloud.webhooks.keys.publicPem(parameter), 'Key'),
};
