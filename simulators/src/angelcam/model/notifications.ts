import { z } from 'zod';
import { BoundedMap } from '../../kit/bounded-map.ts';

export const messageType = z.enum([
  'my_incident',
  'shared_incident',
  'arming',
  'trigger_action',
  'open_incident_verification',
  'verify_incident',
  'close_incident',
  'arrow_status_online',
  'arrow_status_offline',
  'camera_status_online',
  'camera_status_offline',
]);
export type MessageType = z.infer<typeof messageType>;

export interface HttpMethod {
  id: number;
  name: string;
  type: 'http';
  http_method: 'GET' | 'POST' | 'PUT';
  url: string;
  arrow_client: string | null;
  signature_private_key: string;
}

export type Method = HttpMethod | { id: number; name: string; type: 'email'; email: string };

export interface Rule {
  id: number;
  notification_method: number;
  message_type: MessageType;
  allowed_cameras: number[];
  allowed_arrow_clients: string[];
}

export interface Message {
  id: number;
  type: MessageType;
  createdAtMs: number;
  title: string;
  text: string;
  cameraId: number | null;
}

const CAPACITY = 1000;

function allows<T>(allowed: T[], subject: T | null | undefined): boolean {
  return allowed.length === 0 || subject == null || allowed.includes(subject);
}

export class Notifications {
  readonly methods = new BoundedMap<number, Method>(CAPACITY);
  readonly rules = new BoundedMap<number, Rule>(CAPACITY);
  readonly messages = new BoundedMap<number, Message>(CAPACITY);
  /** The space of each method and rule. Assumed: like all else, they belong to one. */
  readonly spaceIds = new BoundedMap<number, number>(2 * CAPACITY);
  #lastId = 0;

  nextId(): number {
    return ++this.#lastId;
  }

  /** Assumed: one delivery for each rule, so a rule that is registered twice delivers twice. */
  targets(
    type: MessageType,
    spaceId: number,
    cameraId?: number | null,
    connectorId?: string,
  ): HttpMethod[] {
    return [...this.rules.values()]
      .filter((rule) => rule.message_type === type && this.spaceIds.get(rule.id) === spaceId)
      .filter((rule) => allows(rule.allowed_cameras, cameraId))
      .filter((rule) => allows(rule.allowed_arrow_clients, connectorId))
      .map((rule) => this.methods.get(rule.notification_method))
      .filter((method) => method?.type === 'http');
  }

  signingKeys(): string[] {
    return [...this.methods.values()]
      .filter((method) => method.type === 'http')
      .map((method) => method.signature_private_key);
  }
}
