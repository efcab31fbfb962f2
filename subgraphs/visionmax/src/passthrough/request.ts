import { badInput } from '@sightline/base';
import type { VisionMaxOperationInput } from '@sightline/schema';
import { describeMismatch } from '@sightline/vendor';
import { z } from 'zod';
import type { Call } from '../client.ts';
import { operationNamed, type OperationName } from '../client/operations.ts';
import { VEHICLES_PER_PAGE } from '../client/pages.ts';
import type { VisionMaxConfig } from '../config.ts';

const MOST_BULK_DEVICES = 100;

const querySchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).nullish();

/** The name of the list of devices is unpublished, so the limit holds for any list at the top. */
function checkBulkSize(body: unknown): void {
  const values: unknown[] = typeof body === 'object' && body ? Object.values(body) : [];
  const tooLong = [body, ...values].find(
    (value): value is unknown[] => Array.isArray(value) && value.length > MOST_BULK_DEVICES,
  );
  if (!tooLong) return;
  throw badInput(
    `A bulk call takes ${MOST_BULK_DEVICES} devices at most, and this has ${tooLong.length}. Send it in parts.`,
  );
}

export function checked<Value>(schema: z.ZodType<Value>, value: unknown, rule: string): Value {
  const read = schema.safeParse(value);
  if (read.success) return read.data;
  throw badInput(`${rule} (${describeMismatch(read.error)}).`);
}

/** Checks what a caller gave against what the manual says of the operation. */
export function toCall(
  config: VisionMaxConfig,
  name: OperationName,
  { pathParameter, query, body, fleetId }: VisionMaxOperationInput,
): Call {
  const { method, path, parameter } = operationNamed(name);
  if (parameter && pathParameter == null) {
    throw badInput(`${name} is ${path}. Give its ${parameter} as \`pathParameter\`.`);
  }
  if (!parameter && pathParameter != null) {
    throw badInput(`${name} is ${path}, which takes no \`pathParameter\`.`);
  }
  if (method === 'GET' && body != null) {
    throw badInput(`${name} is a GET, which takes no \`body\`. Use \`query\`.`);
  }
  if (fleetId != null && config.portal === 'fleet') {
    throw badInput('`fleetId` is for a master account. A fleet account has TOKEN_SWITCH.');
  }
  if (fleetId != null && (fleetId < 1 || fleetId !== (config.fleetId ?? fleetId))) {
    throw badInput(`This account does not serve fleet ${fleetId}.`);
  }
  if (name.startsWith('BULK_')) checkBulkSize(body);

  const values = checked(querySchema, query, '`query` must hold texts, numbers and booleans');
  if (name === 'VEHICLE_LIST' && Number(values?.page_size) > VEHICLES_PER_PAGE) {
    throw badInput(`\`page_size\` may be ${VEHICLES_PER_PAGE} at most.`);
  }
  return {
    parameter: pathParameter ?? undefined,
    query: values ?? undefined,
    json: body ?? undefined,
    fleetId,
  };
}
