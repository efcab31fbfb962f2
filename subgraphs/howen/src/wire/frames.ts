import { orNull, wireId, wireNumber, wireText } from '@sightline/vendor';
import { z } from 'zod';

/** The manual's tables call these numbers, and servers want them as strings. */
export const ACTION = {
  logIn: '80000',
  subscribe: '80001',
  status: '80003',
  alarm: '80004',
  access: '80005',
  heartbeat: '80009',
} as const;

/** The payload of the answer to a login or a heartbeat. */
export const verdict = z.looseObject({ result: z.string(), msg: orNull(wireText) });

export const pushedAccess = z.looseObject({ deviceID: wireId, accessMode: wireNumber });
