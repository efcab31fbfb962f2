import { badInput, groupBy, hasCode, type DeviceRecord, type VendorReply } from '@sightline/base';
import type { AccountServices, Login } from '@sightline/vendor';
import type { z } from 'zod';
import { Logins } from './client/login.ts';
import { operationNamed, type OperationName } from './client/operations.ts';
import { isTokenRejection } from './client/refusals.ts';
import type { Token } from './client/token.ts';
import { Transport, type RequestParts } from './client/transport.ts';
import type { VisionMaxConfig } from './config.ts';
import { attributesOf } from './mapping/devices.ts';
import { assumedShapes, type AssumedShapes } from './wire/assumed.ts';
import { FieldNames } from './wire/field-names.ts';
import { envelope } from './wire/published.ts';

export interface Call extends RequestParts {
  /** The fleet in whose name a master calls. A fleet's own login has no choice, and ignores it. */
  fleetId?: number | null | undefined;
}

/** Null when the vendor says that there is no such thing. */
export async function unlessMissing<Value>(reading: Promise<Value>): Promise<Value | null> {
  try {
    return await reading;
  } catch (error) {
    if (hasCode(error, 'NOT_FOUND')) return null;
    throw error;
  }
}

/** One account's calls, each with the token that its operation takes. */
export class VisionMaxClient {
  readonly config: VisionMaxConfig;
  readonly services: AccountServices;
  readonly names: FieldNames;
  readonly shapes: AssumedShapes;
  readonly logins: Logins;
  readonly #transport: Transport;

  constructor(config: VisionMaxConfig, services: AccountServices) {
    this.config = config;
    this.services = services;
    this.names = new FieldNames(config.fieldNames ?? {});
    this.shapes = assumedShapes(this.names);
    this.#transport = new Transport(config, services);
    this.logins = new Logins(config, services, this.#transport, this.shapes);
  }

  /** Whether the account is a master's, and serves all its fleets. */
  get spansFleets(): boolean {
    return this.config.portal === 'master' && this.config.fleetId === undefined;
  }

  /** The `fleetId` of a call about this device. */
  fleetOf(device: DeviceRecord): number | null {
    return this.spansFleets ? attributesOf(device).fleetId : null;
  }

  /** One call can serve each group. */
  byFleet(devices: readonly DeviceRecord[]): [fleetId: number | null, devices: DeviceRecord[]][] {
    return [...groupBy(devices, (device) => this.fleetOf(device))];
  }

  /** Throws unless the vendor reports success. */
  async call(name: OperationName, { fleetId, ...parts }: Call = {}): Promise<VendorReply> {
    const send = (token?: Token): Promise<VendorReply> =>
      this.#transport.send(name, parts, token?.value);
    const reply = await (operationNamed(name).portal === 'open'
      ? send()
      : this.loginFor(name, fleetId).use(send, isTokenRejection, name));
    return this.#transport.accept(name, reply);
  }

  /** The envelope's `data`. */
  async data(name: OperationName, call?: Call): Promise<unknown> {
    const reply = await this.call(name, call);
    return this.services.wire.reply(envelope, reply.json(), operationNamed(name).label).data;
  }

  /** One record, which some operations give as a list of one. */
  async one<Row>(
    name: OperationName,
    schema: z.ZodType<Row>,
    call: Call,
  ): Promise<{ row: Row; raw: unknown }> {
    const { label } = operationNamed(name);
    const data = await this.data(name, call);
    const raw: unknown = Array.isArray(data) ? (data[0] ?? null) : data;
    if (raw === null) throw this.services.error('NOT_FOUND', `VisionMax has no such ${label}.`);
    return { row: this.services.wire.reply(schema, raw, label), raw };
  }

  loginFor(name: OperationName, chosenFleet?: number | null): Login<Token> {
    const { portal } = operationNamed(name);
    if (this.config.portal === 'fleet') {
      if (portal !== 'master') return this.logins.own;
      const message = `${name} needs an account with \`portal: master\`, and this one is a fleet's.`;
      throw this.services.error('UNSUPPORTED', message);
    }
    if (portal === 'master' || (portal === 'either' && chosenFleet == null)) return this.logins.own;
    const fleetId = chosenFleet ?? this.config.fleetId;
    if (fleetId !== undefined) return this.logins.delegatedTo(fleetId);
    throw badInput(
      `${name} concerns one fleet, and this master account has many. Give \`fleetId\`.`,
    );
  }
}
