// Building blocks for wire schemas. Vendors send numbers as strings, ids as numbers and null as "".
import { z } from 'zod';

export const wireNumber = z.union([
  z.number(),
  z.string().trim().min(1).transform(Number).pipe(z.number()),
]);

export const wireText = z.union([z.string(), z.number().transform(String)]);

export const wireId = wireText.pipe(z.string().trim().min(1));

/** Null when the value is missing, empty or unreadable: one odd field must not cost its row. */
export function orNull<T>(schema: z.ZodType<T>): z.ZodType<T | null> {
  return z
    .unknown()
    .optional()
    .transform((value) => {
      if (value === undefined || value === null || value === '') return null;
      const read = schema.safeParse(value);
      return read.success ? read.data : null;
    });
}

/** Names the first things that are wrong, and none of the values. */
export function describeMismatch(error: z.ZodError): string {
  return error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join('.') || 'the whole'}: ${message}`)
    .join('; ');
}
