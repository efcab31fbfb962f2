import type { Shape } from '../fix-shapes.ts';
import { Refusal } from '../status.ts';
import type { Parameters } from './parameters.ts';

const ALL = -1;
/** Assumed: a server fails on a reply that is too large. */
const MAX_ROWS_IN_REPLY = 100_000;

export interface Page {
  totalCount: number;
  pageCount: number;
  fromCount: number;
  toCount: number;
  totalNum: number;
  pageNum: number;
  dataList: Shape[];
}

/** `pageCount` is the size of a page, and `totalNum` the number of pages. */
export function pageOf<Row>(parameters: Parameters, rows: Row[], shape: (row: Row) => Shape): Page {
  const pageNum = parameters.integer('pageNum', ALL);
  const pageCount = parameters.integer('pageCount', ALL);
  if (pageNum === 0 || pageCount === 0) throw new Refusal('illegalParameter');

  const totalCount = nonEmpty(rows).length;
  const all = pageNum === ALL || pageCount === ALL;
  const skipped = (pageNum - 1) * pageCount;
  const chosen = all ? rows : rows.slice(skipped, skipped + pageCount);
  if (chosen.length > MAX_ROWS_IN_REPLY) throw new Refusal('serverError');

  // For "all", the manual's own sample has these senseless counts.
  const counts = all
    ? { fromCount: 0, toCount: -2, totalNum: -totalCount }
    : {
        fromCount: skipped + 1,
        toCount: skipped + chosen.length,
        totalNum: Math.ceil(totalCount / pageCount),
      };
  return { totalCount, pageCount, ...counts, pageNum, dataList: chosen.map(shape) };
}

/** An empty result is the failure 10025, not an empty list. */
export function nonEmpty<Row>(rows: Row[]): Row[] {
  if (rows.length === 0) throw new Refusal('empty');
  return rows;
}
