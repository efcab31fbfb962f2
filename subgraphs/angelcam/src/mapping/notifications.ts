import { deviceIdOf } from '@sightline/base';
import type { AngelcamNotificationMethod, AngelcamNotificationRule } from '@sightline/schema';
import type { WireMethod, WireRule } from '../wire.ts';

export function toMethod(method: WireMethod): AngelcamNotificationMethod {
  const { id, name, url, email } = method;
  const { http_method: httpMethod, arrow_client: connectorId } = method;
  return { id: String(id), name, url, email, httpMethod, connectorId };
}

export function toRule(accountId: string, rule: WireRule): AngelcamNotificationRule {
  return {
    id: String(rule.id),
    methodId: String(rule.notification_method),
    messageType: rule.message_type,
    deviceIds: rule.allowed_cameras.map((sourceId) => deviceIdOf(accountId, sourceId)),
    connectorIds: rule.allowed_arrow_clients,
  };
}
