import { z } from 'zod';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import type { Camera } from '../model/cameras.ts';
import type { World } from '../model/world.ts';
import type { Scope } from '../oauth/scopes.ts';
import { found } from '../wire/errors.ts';
import { positiveInteger, queryOf } from '../wire/input.ts';
import type { PathParameters } from '../wire/router.ts';

/** A request that has passed authentication and the quota. */
export interface Call {
  world: World;
  request: ReceivedRequest;
  path: PathParameters;
  spaceId: number;
}

export interface Operation {
  scopes: Scope[];
  /** Default: 200, or 204 when `answer` gives nothing. */
  status?: number;
  answer: (call: Call) => object | void;
}

/** Keys are such as `GET /cameras/:camera/`, under /v1. */
export type Operations = Record<string, Operation>;

export function isSharedPath({ request }: Call): boolean {
  return request.url.pathname.startsWith('/v1/shared-cameras/');
}

/** Own cameras are found only under `cameras/`, and shared ones only under `shared-cameras/`. */
export function isVisible(call: Call, camera: Camera): boolean {
  return camera.spaceId === call.spaceId && camera.shared === isSharedPath(call);
}

export function cameraOf(call: Call): Camera {
  const camera = call.world.cameras.get(Number(call.path['camera']));
  return found(camera && isVisible(call, camera) ? camera : undefined);
}

/** Offers operations on `/cameras/` under `/shared-cameras/` too. */
export function alsoShared(operations: Operations): Operations {
  const shared = Object.entries(operations).map(([key, operation]): [string, Operation] => [
    key.replace('/cameras/', '/shared-cameras/'),
    operation,
  ]);
  return { ...operations, ...Object.fromEntries(shared) };
}

const DEFAULT_PAGE_SIZE = 100;

/** Assumed: a larger `limit` is cut down without a word. */
export function pageSizeOf({ world, request }: Call): number {
  const { limit } = queryOf(request, z.object({ limit: positiveInteger.optional() }));
  return Math.min(limit ?? DEFAULT_PAGE_SIZE, world.options.maxPageSize ?? DEFAULT_PAGE_SIZE);
}

export function linkWith({ request }: Call, changes: Record<string, string | null>): string {
  const url = new URL(request.url);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  return url.href;
}

/** The OpenAPI file gives `offset` a minimum of 1 on every list but those of notifications. */
export function offsetPage<T>(
  call: Call,
  rows: { length: number; slice(start: number, end: number): T[] },
  present: (row: T) => object,
  minOffset = 1,
): object {
  const limit = pageSizeOf(call);
  const offsetQuery = z.object({ offset: z.coerce.number().int().min(minOffset).optional() });
  const { offset = 0 } = queryOf(call.request, offsetQuery);
  const linkTo = (start: number): string =>
    linkWith(call, { limit: String(limit), offset: start > 0 ? String(start) : null });
  return {
    count: rows.length,
    next: offset + limit < rows.length ? linkTo(offset + limit) : null,
    previous: offset > 0 ? linkTo(offset - limit) : null,
    results: rows.slice(offset, offset + limit).map(present),
  };
}
