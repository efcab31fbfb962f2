import type { z } from 'zod';
import type { ReceivedRequest } from '../kit/request-log.ts';
import { Failure, found } from './assumed/failures.ts';
import type { Cloud } from './cloud.ts';
import type { Operation } from './documented/operations.ts';
import type { Shape } from './documented/values.ts';
import type { Device } from './state/device.ts';
import { sees, type Viewer } from './state/fleets.ts';
import type { Session } from './state/sessions.ts';

/** An object is sent as JSON, a string as plain text, and bytes as a spreadsheet. */
export type Handler = (call: Call) => Shape | string | Buffer | Promise<Shape>;
export type Handlers = Partial<Record<Operation, Handler>>;

function check<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new Failure('badRequest', problems.join('; '));
}

/** One request to an operation, with strict readers for its parts. */
export class Call {
  readonly cloud: Cloud;
  readonly request: ReceivedRequest;
  /** The path's parameter, decoded. No operation has two. */
  readonly parameter: string;

  constructor(cloud: Cloud, request: ReceivedRequest, parameter: string) {
    this.cloud = cloud;
    this.request = request;
    this.parameter = parameter;
  }

  get session(): Session {
    const session = this.cloud.sessions.find(this.request.headers.authorization);
    if (!session) throw this.cloud.refusals.badToken();
    return session;
  }

  get viewer(): Viewer {
    return this.session.viewer;
  }

  query<T>(schema: z.ZodType<T>): T {
    return check(schema, Object.fromEntries(this.request.url.searchParams));
  }

  json<T>(schema: z.ZodType<T>): T {
    this.#requireContentType('application/json');
    let body: unknown;
    try {
      body = JSON.parse(this.request.body.toString());
    } catch {
      throw new Failure('badRequest', 'The body is not JSON.');
    }
    return check(schema, body);
  }

  async form<T>(schema: z.ZodType<T>): Promise<T> {
    const headers = { 'content-type': this.#requireContentType('multipart/form-data') };
    const body = new Response(new Uint8Array(this.request.body), { headers });
    const form = await body.formData().catch(() => {
      throw new Failure('badRequest', 'The body is not multipart form data.');
    });
    return check(schema, Object.fromEntries(form));
  }

  /** All the caller's devices, or the one with this cid. */
  devices(cid?: string): Device[] {
    return cid === undefined ? this.cloud.fleets.devices(this.viewer) : [this.deviceByCid(cid)];
  }

  deviceByCid(cid = this.parameter): Device {
    const device = this.cloud.fleets.deviceWithCid(cid);
    return found(device && sees(this.viewer, device) ? device : undefined, 'Device');
  }

  /** The device whose value for one of these keys is the path's parameter. */
  deviceBy(...keys: ('id' | 'cid' | 'serialNumber' | 'vehicleId')[]): Device {
    const matches = (device: Device): boolean =>
      keys.some((key) => String(device[key]) === this.parameter);
    return found(this.devices().find(matches), 'Device');
  }

  /** Another fleet's event, trip or task is as good as none. */
  own<T extends { device: Device }>(item: T | undefined, what: string): T {
    return found(item && sees(this.viewer, item.device) ? item : undefined, what);
  }

  #requireContentType(expected: string): string {
    const actual = this.request.headers['content-type'] ?? '';
    if (actual.startsWith(expected)) return actual;
    throw new Failure('badRequest', `The content type must be ${expected}.`);
  }
}
