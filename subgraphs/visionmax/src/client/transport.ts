import {
  badInput,
  MINUTE_MS,
  parseJson,
  quoted,
  retryAfterMs,
  type AccountServices,
  type SightlineError,
  type VendorReply,
  type VendorRequest,
} from '@sightline/core';
import type { z } from 'zod';
import type { VisionMaxConfig } from '../config.ts';
import { verdict } from '../wire/published.ts';
import { operationNamed, type Operation, type OperationName } from './operations.ts';

export interface RequestParts extends Pick<VendorRequest, 'query' | 'json' | 'multipart'> {
  /** The value of the path's parameter. */
  parameter?: string | undefined;
}

export function isTokenRejection({ status }: VendorReply): boolean {
  return status === 401;
}

function pathOf({ path, parameter: name }: Operation, value = ''): string {
  if (!name) return path;
  // No escaping keeps these from leading to another path.
  if (['', '.', '..'].includes(value))
    throw badInput(`${quoted(value)} cannot be the ${name} of ${path}.`);
  return path.replace(`{${name}}`, () => encodeURIComponent(value.toWellFormed()));
}

/** Sends operations with the API key, and tells the vendor's failures apart. */
export class Transport {
  readonly #config: VisionMaxConfig;
  readonly #services: AccountServices;

  constructor(config: VisionMaxConfig, services: AccountServices) {
    this.#config = config;
    this.#services = services;
  }

  async send(name: OperationName, parts: RequestParts, token?: string): Promise<VendorReply> {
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
    throw await budget.pause(retryAfterMs(reply) ?? MINUTE_MS);
  }

  /** Gives the reply back, unless it is a failure. */
  accept(name: OperationName, reply: VendorReply): VendorReply {
    const said = verdict.safeParse(parseJson(reply.text)).data;
    if (reply.status < 300 && said?.result !== false) return reply;
    throw this.#failure(name, reply.status, said);
  }

  #failure(
    name: OperationName,
    status: number,
    said: z.output<typeof verdict> | undefined,
  ): SightlineError {
    const services = this.#services;
    const { label } = operationNamed(name);
    const words = said?.message ? `: ${quoted(services.secrets.redact(said.message))}` : '';
    const reason = `HTTP ${status}${words}`;
    const hasEnvelope = said?.result != null;
    const isLogin = name === 'LOGIN' || name === 'MASTER_LOGIN';

    // Assumed: the gateway in front of the API turns a wrong key away, with no envelope.
    if (status === 403 && !hasEnvelope) {
      const message = `VisionMax refused the API key (${reason}). Check the account's \`apiKey\`.`;
      return services.error('VENDOR_LOGIN_FAILED', message);
    }
    if ((status >= 300 && status < 400) || (status === 404 && (isLogin || !said))) {
      const message = `VisionMax answered ${label} with ${reason}. Check the account's \`baseUrl\`.`;
      return services.error('VENDOR_BAD_RESPONSE', message);
    }
    if (isLogin || status === 401) {
      const message = `VisionMax refused the login (${reason}). Check the account's \`email\`, \`password\` and \`portal\`.`;
      return services.error('VENDOR_LOGIN_FAILED', message);
    }
    const code = status === 404 ? 'NOT_FOUND' : 'VENDOR_REFUSED';
    return services.error(code, `VisionMax refused ${label} (${reason}).`);
  }
}
