import { badInput, quoted } from '@sightline/base';

/** Angelcam counts each of these from 1, and a client's cache needs ids that differ across types. */
type NumberedKind = 'notification-method' | 'notification-rule';

export function idOf(accountId: string, kind: NumberedKind, number: number | string): string {
  return `${accountId}:${kind}:${number}`;
}

export function parseNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw badInput(`${quoted(text)} is not one of Angelcam's ids, which are numbers.`);
}

/** Takes an id from `idOf`, or Angelcam's number alone. */
export function numberIn(id: string, accountId: string, kind: NumberedKind): number {
  const prefix = idOf(accountId, kind, '');
  if (id.startsWith(prefix)) return parseNumber(id.slice(prefix.length));
  if (id.includes(':')) throw badInput(`${quoted(id)} is no ${kind} of account ${accountId}.`);
  return parseNumber(id);
}
