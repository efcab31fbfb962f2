import { createHash } from 'node:crypto';

export interface Credentials {
  personalAccessToken: string;
  /** Another one of the same user. */
  secondAccessToken: string;
  clientId: string;
  clientSecret: string;
  /** The first one. Like every other, it works once. */
  refreshToken: string;
  username: string;
  password: string;
  webhookSecret: string;
}

export function derivedHex(seed: string, label: string, length = 32): string {
  return createHash('sha256').update(`${seed}/${label}`).digest('hex').slice(0, length);
}

export function derivedUuid(seed: string, label: string): string {
  return derivedHex(seed, label).replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
}

export function deriveCredentials(seed: string): Credentials {
  const secret = (label: string): string => `angelcam-${label}-${derivedHex(seed, label)}`;
  return {
    personalAccessToken: secret('personal'),
    secondAccessToken: secret('second-personal'),
    clientId: derivedHex(seed, 'client-id'),
    clientSecret: secret('client'),
    refreshToken: secret('refresh'),
    username: `owner-${derivedHex(seed, 'user', 6)}@example.com`,
    password: secret('password'),
    webhookSecret: secret('webhook'),
  };
}
