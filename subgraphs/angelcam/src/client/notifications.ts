// Angelcam's notification methods (where to send) and rules (what to send there).
import { PAGE_SIZE, path, type AngelcamClient } from '../client.ts';
import { wireMethod, wireRule, type WireMethod, type WireRule } from '../wire.ts';

const METHODS = 'rts/notifications/methods/';
const RULES = 'rts/notifications/rules/';

export function listMethods(client: AngelcamClient): Promise<WireMethod[]> {
  const query = { limit: PAGE_SIZE };
  return client.list(wireMethod, { operation: 'notification methods', path: METHODS, query });
}

export function listRules(client: AngelcamClient): Promise<WireRule[]> {
  const query = { limit: PAGE_SIZE };
  return client.list(wireRule, { operation: 'notification rules', path: RULES, query });
}

function saving(
  list: string,
  id?: number | string | null,
): { method: 'POST' | 'PUT'; path: string } {
  return id == null ? { method: 'POST', path: list } : { method: 'PUT', path: list + path`${id}/` };
}

export function saveMethod(
  client: AngelcamClient,
  json: object,
  id?: number | string | null,
): Promise<WireMethod> {
  const operation = 'saving a notification method';
  return client.read(wireMethod, { operation, json, ...saving(METHODS, id) });
}

export function saveRule(
  client: AngelcamClient,
  json: object,
  id?: number | string | null,
): Promise<WireRule> {
  const operation = 'saving a notification rule';
  return client.read(wireRule, { operation, json, ...saving(RULES, id) });
}
