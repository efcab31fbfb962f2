import { badInput, parseJson } from '@sightline/base';
import type { AngelcamReply, MutationAngelcamRequestArgs } from '@sightline/schema';
import { z } from 'zod';
import type { AngelcamClient } from './client.ts';
import { isSuccess } from './client/refusals.ts';
import { forgetSensors } from './live/sensors.ts';

/** No segment may start with a dot or hold an escape, so the path cannot leave /v1/. */
const PATH = /^\/?(?:v1\/)?((?:[\w:-][\w:.-]*\/)*[\w:-][\w:.-]*)\/?$/;

const queryShape = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));

/** The secrets that core's scrubbing cannot know by their names. */
const SECRET_KEYS = new Set(['hash', 'signature_private_key']);
const URL_TOKEN = /([?&]token=)[^&#]+/g;

function withoutKeys(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll(URL_TOKEN, '$1[hidden]');
  if (Array.isArray(value)) return value.map(withoutKeys);
  if (typeof value !== 'object' || value === null) return value;
  // Whoever has a sensor's address can report its events, as with its hash.
  const isSecret = (key: string): boolean =>
    SECRET_KEYS.has(key) || (key === 'email' && 'hash' in value);
  const kept = Object.entries(value).filter(([key]) => !isSecret(key));
  return Object.fromEntries(kept.map(([key, item]) => [key, withoutKeys(item)]));
}

export async function passThrough(
  client: AngelcamClient,
  args: MutationAngelcamRequestArgs,
): Promise<AngelcamReply> {
  const { services } = client;
  const method = args.method ?? 'GET';
  const path = PATH.exec(args.path)?.[1];
  if (!path) {
    throw badInput(
      '`path` must be a plain path below /v1/, such as "spaces/". Parameters go in `query`.',
    );
  }
  const query = queryShape.safeParse(args.query ?? {}).data;
  if (!query) throw badInput('`query` must be an object of texts, numbers and booleans.');
  if (method === 'GET' && args.body != null) throw badInput('A GET takes no `body`.');

  const json = args.body ?? undefined;
  const call = { operation: 'passthrough', method, path: `${path}/`, query, json };
  const reply = await client.exchange(call);
  if (method !== 'GET' && isSuccess(reply)) {
    if (/^(shared-)?cameras\b|^billing\b/.test(path)) await services.wake('directory');
    if (path.startsWith('sensors')) await forgetSensors(client);
  }

  const hasJson = isSuccess(reply) && reply.text.trim() !== '';
  const body = services.secrets.scrub(hasJson ? reply.json() : (parseJson(reply.text) ?? null));
  return { status: reply.status, body: args.revealKeys ? body : withoutKeys(body) };
}
