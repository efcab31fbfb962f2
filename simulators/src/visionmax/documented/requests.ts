// Parameters whose names the vendor has published.
import { z } from 'zod';

export const MAX_BULK_DEVICES = 100;
const MAX_DELEGATION_SECONDS = 86_400;
// Assumed: the largest `limit`.
const MAX_LIMIT = 100;

const whole = z.string().regex(/^\d{1,10}$/, 'must be a whole number of at most 10 digits');

function between(min: number, max = Infinity): z.ZodType<number, string> {
  return whole.transform(Number).pipe(z.number().min(min).max(max));
}

export const login = z.object({
  email: z.string(),
  password: z.string(),
  type: z.literal('email'),
});

export const tokenSwitch = z.object({ fleet_id: z.string().optional() });

/** Whatever its name says, `expire_at` is a lifetime in seconds. Assumed: its default. */
export const fleetDelegate = z.object({
  fleet_id: between(0),
  expire_at: between(1, MAX_DELEGATION_SECONDS).default(3600),
});

export const eventList = z.object({
  since: between(0),
  until: between(0),
  offset: between(0).default(0),
  limit: between(1, MAX_LIMIT).default(5),
  // Assumed: the default.
  order: z.enum(['ASC', 'DESC']).default('DESC'),
  type: z
    .string()
    .regex(/^\d+(,\d+)*$/, 'must be ids with commas between')
    .transform((ids) => ids.split(',').map(Number))
    .optional(),
});

export const vehicleList = z.object({
  page: between(1).default(1),
  page_size: between(1, 20).default(10),
});
