import {
  ANONYMOUS,
  configText,
  configUrl,
  groupNameProblem,
  isLoopbackHost,
  normalizeLabel,
  SCOPES,
} from '@sightline/base';
import { z } from 'zod';
import { isPasswordHash } from './passwords.ts';

export const CONSOLE_CLIENT_ID = 'console';
export const LONGEST_ACCESS_TOKEN_SECONDS = 86_400;
export const LONGEST_SIGN_IN_DAYS = 365;

const groupName = configText.superRefine((name, check) => {
  const problem = groupNameProblem(normalizeLabel(name));
  if (problem) check.addIssue(problem);
});

const permissions = {
  scopes: z
    .array(z.enum(SCOPES, `must be one of ${SCOPES.join(', ')}`))
    .min(1, 'must list at least one scope')
    .describe('What this caller may do: `read`, `write` or `admin`. No scope includes another.'),
  accounts: z
    .array(configText)
    .optional()
    .describe('The accounts that this caller sees. Default: all.'),
  groups: z
    .array(groupName)
    .optional()
    .describe('This caller sees only the devices in these groups. Default: all devices.'),
};

const printable = z.string().regex(/^[ -~]+$/, 'must be printable ASCII, and not empty');

const redirectUri = z
  .url({ protocol: /^https?$/, error: 'must be a URL that starts with https:// or http://' })
  .refine((url) => !url.includes('#'), 'must not have a fragment');

const client = z
  .strictObject({
    id: printable.describe('The `client_id`. It is the caller of its own tokens.'),
    name: configText.optional().describe('What the consent page calls it. Default: the id.'),
    secret: printable
      .optional()
      .describe('For a client that can keep one. It allows the client credentials grant.'),
    redirectUris: z
      .array(redirectUri)
      .default([])
      .describe('Where users may be sent back to. They allow the authorization code grant.'),
    ...permissions,
  })
  .refine(
    ({ secret, redirectUris }) => secret !== undefined || redirectUris.length > 0,
    'needs a `secret`, `redirectUris` or both',
  );

const user = z.strictObject({
  name: configText.describe('What the user signs in with. It is the caller of their tokens.'),
  passwordHash: z
    .string()
    .refine(isPasswordHash, 'must be a hash from `sightline hash-password`')
    .describe('From `sightline hash-password`. Changing it signs the user out everywhere.'),
  ...permissions,
});

/** Signing keys need TLS: whoever can alter them in transit can forge any token. */
export function isSafeForKeys(url: string): boolean {
  return URL.canParse(url) && (url.startsWith('https:') || isLoopbackHost(new URL(url).hostname));
}

const issuer = z.strictObject({
  url: configUrl('http', 'https')
    .refine(isSafeForKeys, 'must start with https://, unless it is on this machine')
    .describe("The provider's issuer URL, under which it has its discovery document."),
  audience: configText.describe('What the `aud` claim of a token must hold.'),
  scopesClaim: configText
    .default('scope')
    .describe('The claim that lists the scopes. Dots reach into an object.'),
  scopePrefix: z
    .string()
    .default('')
    .describe('What the provider puts before read, write and admin, such as `sightline:`.'),
  accountsClaim: configText
    .optional()
    .describe('The claim that lists the accounts, or `*`. Default: every caller sees all.'),
  groupsClaim: configText
    .optional()
    .describe(
      'The claim that lists the groups of devices, or `*`. Default: every caller sees all.',
    ),
  consoleClientId: configText
    .optional()
    .describe('The public client at the provider that the console signs in as.'),
});

const authKeys = z.strictObject({
  clients: z.array(client).default([]).describe('The applications that may get tokens.'),
  users: z.array(user).default([]).describe('The people who may sign in.'),
  issuer: issuer.optional().describe('An OpenID provider to trust, instead of clients and users.'),
  accessTokenSeconds: z
    .int()
    .positive()
    .max(LONGEST_ACCESS_TOKEN_SECONDS)
    .default(3600)
    .describe('How long an access token lasts.'),
  refreshTokenDays: z
    .number()
    .positive()
    .max(LONGEST_SIGN_IN_DAYS)
    .default(30)
    .describe('How long a refresh token lasts. Each use gives a new one.'),
  publicMetrics: z.boolean().default(false).describe('Whether /metrics answers without a token.'),
});

export type AuthConfig = z.output<typeof authKeys>;
export type ClientConfig = AuthConfig['clients'][number];
export type UserConfig = AuthConfig['users'][number];
export type IssuerConfig = z.output<typeof issuer>;

/** Tasks, idempotency keys and quotas go by the caller's id, so no two callers may share one. */
function checkCallerIds({ clients, users }: AuthConfig, check: z.RefinementCtx): void {
  const taken = new Map([[ANONYMOUS.id, 'is reserved']]);
  function claim(id: string, path: PropertyKey[]): void {
    const reason = taken.get(id.toLowerCase());
    if (reason) check.addIssue({ code: 'custom', path, message: `${id} ${reason}` });
    taken.set(id.toLowerCase(), 'is also the name of an earlier client or user');
  }
  clients.forEach(({ id }, index) => claim(id, ['clients', index, 'id']));
  taken.set(CONSOLE_CLIENT_ID, 'is reserved');
  users.forEach(({ name }, index) => claim(name, ['users', index, 'name']));
}

function checkMode(auth: AuthConfig, check: z.RefinementCtx): void {
  const hasOwnCallers = auth.clients.length + auth.users.length > 0;
  if (auth.issuer && hasOwnCallers) {
    check.addIssue('has `issuer`, which takes the place of `clients` and `users`: remove one side');
  }
  if (!auth.issuer && !hasOwnCallers) check.addIssue('needs `clients`, `users` or `issuer`');
}

export const authSchema = z.union(
  [z.literal('none'), authKeys.superRefine(checkMode).superRefine(checkCallerIds)],
  'must be `none`, or a group with `clients`, `users` or `issuer`',
);
