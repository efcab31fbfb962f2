// The calls that more than one part makes.
import type { AngelcamClient, Call } from '../client.ts';
import {
  wireMethod,
  wireRule,
  wireUser,
  type WireMethod,
  type WireRule,
  type WireUser,
} from '../wire.ts';
import { PAGE_SIZE, readList } from './pages.ts';

const METHODS = 'rts/notifications/methods/';
const RULES = 'rts/notifications/rules/';

export const SENSOR_LIST: Call = {
  operation: 'sensor list',
  path: 'sensors/',
  query: { limit: PAGE_SIZE },
};

export function readUser(client: AngelcamClient): Promise<WireUser> {
  return client.read(wireUser, { operation: 'user', path: 'me/' });
}

/** A notification method says where to send, and a rule what to send there. */
export function listMethods(client: AngelcamClient): Promise<WireMethod[]> {
  const query = { limit: PAGE_SIZE };
  return readList(client, wireMethod, { operation: 'notification methods', path: METHODS, query });
}

export function listRules(client: AngelcamClient): Promise<WireRule[]> {
  const query = { limit: PAGE_SIZE };
  return readList(client, wireRule, { operation: 'notification rules', path: RULES, query });
}

/** Adds to the list, or replaces the entry with this id. */
function saving(list: string, id: number | undefined): Pick<Call, 'method' | 'path'> {
  if (id === undefined) return { method: 'POST', path: list };
  return { method: 'PUT', path: `${list}${id}/` };
}

export function saveMethod(client: AngelcamClient, json: object, id?: number): Promise<WireMethod> {
  const operation = 'saving a notification method';
  return client.read(wireMethod, { operation, json, ...saving(METHODS, id) });
}

export function saveRule(client: AngelcamClient, json: object, id?: number): Promise<WireRule> {
  const operation = 'saving a notification rule';
  return client.read(wireRule, { operation, json, ...saving(RULES, id) });
}
