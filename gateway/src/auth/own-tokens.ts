import { SECOND_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { jwtVerify } from 'jose';
import { z } from 'zod';
import type { CallerRegistry } from './caller-registry.ts';
import { AUTH_CHANNEL, isAnyRevoked } from './revocations.ts';
import { SIGNING_ALGORITHM, type SigningKeys } from './signing-keys.ts';
import { invalidToken, asTokenError, REVOKED, type VerifiedToken } from './verified-token.ts';

export const AUDIENCE = 'sightline';

const claimsSchema = z.object({
  jti: z.string(),
  exp: z.number(),
  sub: z.string(),
  client_id: z.string(),
  scope: z.string().default(''),
  // Tokens of version 0.1 lack it.
  revocations: z.string().optional(),
  // Only a user's token has these two.
  grant: z.string().optional(),
  stamp: z.string().optional(),
});

/** What Sightline's own authorization server is made of. */
export interface AuthServer {
  platform: Platform;
  callers: CallerRegistry;
  keys: SigningKeys;
}

/** `iss` is not checked: the keys are this deployment's alone, and its replicas may differ in address. */
export async function readClaims(
  { platform, keys }: AuthServer,
  token: string,
): Promise<z.output<typeof claimsSchema>> {
  // Another replica may have just rotated the keys, so wait for its pending messages.
  await platform.bus.flush(AUTH_CHANNEL);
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
    throw asTokenError(error);
  }
}

export async function readOwnToken(authServer: AuthServer, token: string): Promise<VerifiedToken> {
  const { platform, callers } = authServer;
  const { jti, exp, sub, client_id, scope, grant, stamp, revocations } = await readClaims(
    authServer,
    token,
  );
  const isUser = grant !== undefined;
  const caller = callers.callerFor(client_id, isUser ? sub : undefined, scope.split(' '));
  if (!caller) throw invalidToken('The client or user of the token no longer exists.');

  const revocableBy = isUser ? [jti, grant] : [jti];
  const hasNewPassword = isUser && stamp !== callers.passwordStampOf(sub);
  if (hasNewPassword || (await isAnyRevoked(platform, revocableBy, revocations))) {
    throw invalidToken(REVOKED);
  }
  return { caller, expiresAtMs: exp * SECOND_MS, revocableBy };
}
