import { orNull, wireId, wireNumber, wireText } from '@sightline/vendor';
import { z } from 'zod';

/** A failure is HTTP 200 too: only `status` tells. */
export const envelope = z.looseObject({
  status: wireNumber,
  msg: orNull(wireText),
  data: z.unknown().optional(),
});

export type Envelope = z.output<typeof envelope>;

export const loginData = z.looseObject({ token: wireId, pid: wireId });

export const list = z.array(z.unknown());

export interface WirePage {
  rows: unknown[];
  /** Of all pages. */
  totalCount: number | null;
}

const totalCount = orNull(wireNumber);

/** The plain track is paged, yet answers with a bare list. Some servers name the rows `list`. */
export const page: z.ZodType<WirePage> = z.union([
  z
    .looseObject({ dataList: list, totalCount })
    .transform((data) => ({ rows: data.dataList, totalCount: data.totalCount })),
  z
    .looseObject({ list, totalCount })
    .transform((data) => ({ rows: data.list, totalCount: data.totalCount })),
  list.transform((rows) => ({ rows, totalCount: null })),
]);
