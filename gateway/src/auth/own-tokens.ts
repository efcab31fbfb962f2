import { SECOND_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { jwtVerify } from 'jose';
import { z } from 'zod';
import { invalidToken, refusalForJwt, REVOKED, type Pass } from './pass.ts';
import { isAnyRevoked } from './revocations.ts';
import type { Roster } from './roster.ts';
import { SIGNING_ALGORITHM, type SigningKeys } from './signing-keys.ts';

export const AUDIENCE = 'sightline';

const claimsSchema = z.object({
  jti: z.string(),
  exp: z.number(),
  sub: z.string(),
  client_id: z.string(),
  scope: z.string().default(''),
  // Only a user's token has these two.
  grant: z.string().optional(),
  stamp: z.string().optional(),
});

/** What Sightline's own authorization server is made of. */
export interface Authority {
  platform: Platform;
  roster: Roster;
  keys: SigningKeys;
}

/** `iss` is not checked: the keys are this deployment's alone, and its replicas may differ in address. */
export async function readClaims(
  { platform, keys }: Authority,
  token: string,
): Promise<z.output<typeof claimsSchema>> {
  // The news of a new key may still be on its way.
  await platform.bus.flush();
  const { findPublicKey } = await keys.current();
  try {
    const { payload } = await jwtVerify(token, findPublicKey, {
      algorithms: [SIGNING_ALGORITHM],
      audience: AUDIENCE,
      typ: 'at+jwt',
      currentDate: new Date(platform.clock.now()),
    });
    return claimsSchema.parse(payload);
  } catch (error) {
    throw refusalForJwt(error);
  }
}

export async function readOwnToken(authority: Authority, token: string): Promise<Pass> {
  const { platform, roster } = authority;
  const { jti, exp, sub, client_id, scope, grant, stamp } = await readClaims(authority, token);
  const isUser = grant !== undefined;
  const caller = roster.callerFor(client_id, isUser ? sub : undefined, scope.split(' '));
  if (!caller) throw invalidToken('The client or user of the token no longer exists.');

  const revocableBy = isUser ? [jti, grant] : [jti];
  const hasNewPassword = isUser && stamp !== roster.stampOf(sub);
  if (hasNewPassword || (await isAnyRevoked(platform, revocableBy))) throw invalidToken(REVOKED);
  return { caller, expiresAtMs: exp * SECOND_MS, revocableBy };
}
