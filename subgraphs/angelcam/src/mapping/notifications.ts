import { deviceIdOf } from '@sightline/base';
import type { AngelcamNotificationMethod, AngelcamNotificationRule } from '@sightline/schema';
import type { WireMethod, WireRule } from '../wire.ts';
import { idOf } from './ids.ts';

export function toMethod(accountId: string, method: WireMethod): AngelcamNotificationMethod {
  const { id, name, url, email } = method;
  const { http_method: httpMethod, arrow_client: connectorId } = method;
  return {
    id: idOf(accountId, 'notification-method', id),
    sourceId: String(id),
    name,
    url,
    email,
    httpMethod,
    connectorId,
  };
}

export function toRule(accountId: string, rule: WireRule): AngelcamNotificationRule {
  return {
    id: idOf(accountId, 'notification-rule', rule.id),
    sourceId: String(rule.id),
    methodId: idOf(accountId, 'notification-method', rule.notification_method),
    messageType: rule.message_type,
    deviceIds: rule.allowed_cameras.map((sourceId) => deviceIdOf(accountId, sourceId)),
    connectorIds: rule.allowed_arrow_clients,
  };
}
