import {
  badInput,
  quoted,
  retryAfterMs,
  SECOND_MS,
  type VendorReply,
  type VendorRequest,
} from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { VisionMaxConfig } from '../config.ts';
import { operationNamed, type Operation, type OperationName } from './operations.ts';
import { refusalOf } from './refusals.ts';

export interface RequestParts extends Pick<VendorRequest, 'query' | 'json' | 'multipart'> {
  /** The value of the path's parameter. */
  parameter?: string | undefined;
}

/** Short enough for a query to wait out. If it is too short, the budget widens the gap again. */
const UNSTATED_WAIT_MS = 2 * SECOND_MS;

function pathOf({ path, parameter: name }: Operation, value = ''): string {
  if (!name) return path;
  // No escaping keeps these from leading to another path.
  if (['', '.', '..'].includes(value)) {
    throw badInput(`${quoted(value)} cannot be the ${name} of ${path}.`);
  }
  return path.replace(`{${name}}`, () => encodeURIComponent(value.toWellFormed()));
}

/** Sends operations with the API key. The token is its caller's to give. */
export class Transport {
  readonly #config: VisionMaxConfig;
  readonly #services: AccountServices;

  constructor(config: VisionMaxConfig, services: AccountServices) {
    this.#config = config;
    this.#services = services;
  }

  send(name: OperationName, parts: RequestParts, token?: string): Promise<VendorReply> {
    return this.#services.budget.repeatIfThrottled(() => this.#sendOnce(name, parts, token));
  }

  /** Gives the reply back, unless it is a failure. */
  accept(name: OperationName, reply: VendorReply): VendorReply {
    const refusal = refusalOf(this.#services, name, reply);
    if (refusal) throw refusal;
    return reply;
  }

  async #sendOnce(name: OperationName, parts: RequestParts, token?: string): Promise<VendorReply> {
    const { http, budget } = this.#services;
    const { parameter, ...content } = parts;
    const operation = operationNamed(name);
    const reply = await http.request({
      ...content,
      operation: operation.label,
      method: operation.method,
      url: this.#config.baseUrl + pathOf(operation, parameter),
      headers: {
        'x-api-key': this.#config.apiKey,
        ...(token && { authorization: `Bearer ${token}` }),
      },
      readOnly: operation.effect === 'reads',
    });
    if (reply.status !== 429) return reply;
    throw await budget.pause(retryAfterMs(reply) ?? UNSTATED_WAIT_MS);
  }
}
