import { z } from 'zod';
import { derivedHex } from '../model/credentials.ts';
import { messageType, type Method, type Rule } from '../model/notifications.ts';
import type { World } from '../model/world.ts';
import { found, invalidField } from '../wire/errors.ts';
import { bodyOf, isLoopbackUrl } from '../wire/input.ts';
import { offsetPage, type Call, type Operations } from './call.ts';

const methodBody = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('http'),
    name: z.string().default(''),
    http_method: z.enum(['GET', 'POST', 'PUT']).default('POST'),
    url: z.string().refine(isLoopbackUrl, 'The simulator sends only to loopback addresses.'),
    arrow_client: z.uuid().nullable().default(null),
    signature_private_key: z.string().min(1).optional(),
  }),
  z.object({ type: z.literal('email'), name: z.string().default(''), email: z.email() }),
]);

const ruleBody = z.object({
  notification_method: z.int(),
  message_type: messageType,
  allowed_cameras: z.array(z.int()).default([]),
  allowed_arrow_clients: z.array(z.uuid()).default([]),
});

function readMethod({ world, request }: Call, id: number): Method {
  const body = bodyOf(request, methodBody);
  if (body.type === 'email') return { id, ...body };
  const key = body.signature_private_key ?? derivedHex(world.seed, `method/${id}`, 50);
  return { id, ...body, signature_private_key: key };
}

function readRule({ world, request }: Call, id: number): Rule {
  const rule = { id, ...bodyOf(request, ruleBody) };
  if (!world.notifications.methods.has(rule.notification_method)) {
    throw invalidField('notification_method', 'No such notification method.');
  }
  if (rule.allowed_cameras.length > 0 && !rule.message_type.startsWith('camera_status_')) {
    throw invalidField('allowed_cameras', 'Not allowed for this message type.');
  }
  if (rule.allowed_arrow_clients.length > 0 && !rule.message_type.startsWith('arrow_status_')) {
    throw invalidField('allowed_arrow_clients', 'Not allowed for this message type.');
  }
  return rule;
}

/** Creating answers 200, not 201. Nothing can be deleted, so a client has to reuse what it made. */
function collection<Row extends { id: number }>(
  name: 'methods' | 'rules',
  rowsOf: (world: World) => Map<number, Row>,
  read: (call: Call, id: number) => Row,
): Operations {
  const visible = ({ world, spaceId }: Call): Row[] =>
    [...rowsOf(world).values()].filter(
      ({ id }) => world.notifications.spaceIds.get(id) === spaceId,
    );
  const existing = (call: Call): Row =>
    found(visible(call).find(({ id }) => id === Number(call.path['id'])));

  function save(call: Call, id: number): Row {
    const row = read(call, id);
    rowsOf(call.world).set(id, row);
    call.world.notifications.spaceIds.set(id, call.spaceId);
    return row;
  }

  return {
    [`GET /rts/notifications/${name}/`]: {
      scopes: [`notifications_${name}_access`],
      answer: (call) => offsetPage(call, visible(call), (row) => row, 0),
    },
    [`POST /rts/notifications/${name}/`]: {
      scopes: [`notifications_${name}_manage`],
      answer: (call) => save(call, call.world.notifications.nextId()),
    },
    [`GET /rts/notifications/${name}/:id/`]: {
      scopes: [`notifications_${name}_access`],
      answer: existing,
    },
    [`PUT /rts/notifications/${name}/:id/`]: {
      scopes: [`notifications_${name}_manage`],
      answer: (call) => save(call, existing(call).id),
    },
  };
}

export const notificationOperations: Operations = {
  ...collection('methods', (world) => world.notifications.methods, readMethod),
  ...collection('rules', (world) => world.notifications.rules, readRule),
};
