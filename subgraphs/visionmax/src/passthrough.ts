import { badInput, type VendorReply } from '@sightline/base';
import type { VisionMaxOperationInput } from '@sightline/schema';
import { wireNumber } from '@sightline/vendor';
import { z } from 'zod';
import type { Call, VisionMaxClient } from './client.ts';
import { LONGEST_DELEGATION_SECONDS } from './client/login.ts';
import { operationNamed, type OperationName } from './client/operations.ts';
import { FLEET_RECORDS } from './client/pages.ts';
import { checked, toCall } from './passthrough/request.ts';

type SessionOperation = (client: VisionMaxClient, call: Call) => Promise<unknown>;

const positive = wireNumber.pipe(z.int().positive());
const switchBody = z.strictObject({ fleet_id: positive });
const delegateBody = switchBody.extend({
  expire_at: positive.pipe(z.number().max(LONGEST_DELEGATION_SECONDS)).optional(),
});

function requirePortal(client: VisionMaxClient, name: OperationName): void {
  const { portal } = operationNamed(name);
  if (portal === client.config.portal) return;
  throw client.services.error(
    'UNSUPPORTED',
    `${name} needs an account with \`portal: ${portal}\`.`,
  );
}

function logIn(name: OperationName): SessionOperation {
  return (client, { json }) => {
    requirePortal(client, name);
    if (json !== undefined) {
      throw badInput(`${name} uses the account's own credentials, and takes no \`body\`.`);
    }
    return client.logins.logInAgain();
  };
}

function logOut(name: 'LOGOUT' | 'MASTER_LOGOUT'): SessionOperation {
  return (client, { fleetId }) => client.logins.logOut(name, client.loginFor(name, fleetId));
}

/** These replace or end a token that Sightline itself uses, so they go through the token store. */
const SESSION_OPERATIONS: Partial<Record<OperationName, SessionOperation>> = {
  LOGIN: logIn('LOGIN'),
  MASTER_LOGIN: logIn('MASTER_LOGIN'),
  LOGOUT: logOut('LOGOUT'),
  MASTER_LOGOUT: logOut('MASTER_LOGOUT'),
  async TOKEN_SWITCH(client, { json }) {
    requirePortal(client, 'TOKEN_SWITCH');
    // Without a fleet the vendor only lists them, and the token stays.
    if (json === undefined) {
      return (await client.call('TOKEN_SWITCH', { multipart: { fleet_id: '' } })).json();
    }
    const body = checked(switchBody, json, '`body` takes `fleet_id`');
    const reply = await client.logins.switchFleet(body.fleet_id);
    await client.services.wake('webhooks');
    return reply;
  },
  MASTER_FLEET_DELEGATE(client, { json }) {
    requirePortal(client, 'MASTER_FLEET_DELEGATE');
    const body = checked(delegateBody, json, '`body` takes `fleet_id` and `expire_at`');
    return client.logins.delegateAgain(body.fleet_id, body.expire_at);
  },
};

function contentOf(name: OperationName, reply: VendorReply): unknown {
  const contentType = reply.headers['content-type'] ?? '';
  if (name === 'WEBHOOK_SIGNING_KEY') return reply.text;
  if (name === 'MASTER_ACTIVITY_EXPORT' && !contentType.includes('json')) {
    return { contentType, base64: Buffer.from(reply.bytes).toString('base64') };
  }
  return reply.text === '' ? null : reply.json();
}

/** Makes any documented call in the account's name. */
export async function passThrough(
  client: VisionMaxClient,
  name: OperationName,
  input: VisionMaxOperationInput,
  isConfirmed = false,
): Promise<unknown> {
  const { services } = client;
  const { effect } = operationNamed(name);
  if (effect === 'destroys' && !isConfirmed) {
    throw badInput(`${name} cannot be undone. Pass \`confirm: true\` to send it.`);
  }

  const call = toCall(client.config, name, input);
  const onSession = SESSION_OPERATIONS[name];
  const answer = onSession
    ? await onSession(client, call)
    : contentOf(name, await client.call(name, call));

  if (effect !== 'reads') {
    // It may have changed devices, vehicles or drivers. The call has been made, so it must not fail now.
    await Promise.allSettled([services.cache.forget(FLEET_RECORDS), services.wake('directory')]);
  }
  return services.secrets.scrub(answer);
}
