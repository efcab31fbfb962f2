import { badInput } from '@sightline/base';
import type { Account } from './client.ts';
import type { Encoding } from './client/transport.ts';
import { withoutSignatures } from './media/signatures.ts';
import { isFields } from './wire/fields.ts';

/** It leaves no room for another host, a query, an escape or a dot segment. */
const ACTION_PATH = /^\/vss(\/[\w-]+)+\.action$/;

const KEPT_BACK: [path: RegExp, advice: string][] = [
  [
    /log(in|out)\.action$/i,
    "Sightline keeps the account's one login itself. Use `howenLogOut` to end it.",
  ],
  [
    /\/apiVehicleControl\.action$/i,
    'Use `sendCommand`, which asks for confirmation and sends a command once.',
  ],
];

/** Howen's whole reply, whatever its `status`, less its secrets. */
export async function passThrough(
  { client, services }: Account,
  path: string,
  parameters: unknown,
  encoding: Encoding,
): Promise<unknown> {
  if (!ACTION_PATH.test(path)) {
    throw badInput('`path` must be like /vss/vehicle/findAll.action, with no host or query.');
  }
  const [, advice] = KEPT_BACK.find(([pattern]) => pattern.test(path)) ?? [];
  if (advice) throw badInput(`This operation is not passed through. ${advice}`);
  const given = parameters ?? {};
  if (!isFields(given)) throw badInput('`parameters` must be a JSON object.');

  const operation = { name: 'a passed-through call', path, readOnly: false };
  const reply = await client.exchange(operation, given, encoding);
  return services.secrets.scrub(withoutSignatures(reply));
}
