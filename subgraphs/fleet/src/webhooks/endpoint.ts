import { Cipher, DAY_MS, type Caller, type Instant, type Settings } from '@sightline/base';
import { OperationContext } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { EventFilter } from '@sightline/schema';
import { newSecret } from './message.ts';

/** As it is stored. Its limits to accounts and groups are those of the caller who made it. */
export interface Endpoint extends Pick<Caller, 'accountIds' | 'groups'> {
  id: string;
  /** Rises in the order in which endpoints are made. */
  number: number;
  /** The one part of the URL that is not encrypted. */
  origin: string;
  /** Credentials, encrypted. */
  sealed: string;
  filter: EventFilter | null;
  /** Null while it is disabled. */
  enabledAt: Instant | null;
  /** An answer of 410 has disabled it. */
  isGone: boolean;
}

export interface Credentials {
  url: string;
  secret: string;
  /** Newest first. */
  formerSecrets: { secret: string; signsUntil: Instant }[];
}

const FORMER_SECRET_SIGNS_MS = DAY_MS;
const MOST_FORMER_SECRETS = 5;

export const UNREADABLE =
  'Its URL and secret were encrypted under a `secret` that this server lacks. Add that to `previousSecrets`, or save the endpoint with its whole URL to get a new secret.';

export function rotated({ url, secret, formerSecrets }: Credentials, now: Instant): Credentials {
  const former = [{ secret, signsUntil: now + FORMER_SECRET_SIGNS_MS }, ...formerSecrets]
    .filter(({ signsUntil }) => signsUntil > now)
    .slice(0, MOST_FORMER_SECRETS);
  return { url, secret: newSecret(), formerSecrets: former };
}

export function signingSecrets({ secret, formerSecrets }: Credentials, now: Instant): string[] {
  const former = formerSecrets.filter(({ signsUntil }) => signsUntil > now);
  return [secret, ...former.map((each) => each.secret)];
}

/** Sees what the endpoint may be sent. */
export function contextOf(platform: Platform, endpoint: Endpoint): OperationContext {
  const { id, accountIds, groups } = endpoint;
  return new OperationContext(platform, { id, scopes: ['read'], accountIds, groups });
}

function liesWithin(own: readonly string[] | null, limit: readonly string[] | null): boolean {
  return limit === null || (own?.every((name) => limit.includes(name)) ?? false);
}

/** Only if the caller may see every device that the endpoint may be sent. */
export function mayManage(caller: Caller, { accountIds, groups }: Endpoint): boolean {
  return liesWithin(accountIds, caller.accountIds) && liesWithin(groups, caller.groups);
}

export class CredentialsCipher {
  readonly #cipher: Cipher;
  readonly #opened = new WeakMap<Endpoint, (Credentials & { isOutdated: boolean }) | null>();

  constructor(secrets: Settings['secrets']) {
    this.#cipher = new Cipher(secrets, 'webhook endpoints');
  }

  seal({ url, secret, formerSecrets }: Credentials): string {
    return this.#cipher.seal(JSON.stringify({ url, secret, formerSecrets }));
  }

  /** Null under an unknown `secret`. `isOutdated` means one of `previousSecrets`. */
  open(endpoint: Endpoint): (Credentials & { isOutdated: boolean }) | null {
    let credentials = this.#opened.get(endpoint);
    if (credentials === undefined) {
      const opened = this.#cipher.open(endpoint.sealed);
      credentials = opened && {
        ...(JSON.parse(opened.text) as Credentials),
        isOutdated: opened.outdated,
      };
      this.#opened.set(endpoint, credentials);
    }
    return credentials;
  }
}
