import type { Json } from '@sightline/e2e/client';
import { startProxy } from './proxy.ts';

const PUBLISHED_REQUESTS = /auth$|fleet-delegate|token-switch|\/V2\/events|\/vehicle\//;
const PUBLISHED_REPLIES = /\/V2\/events/;
/** Here only what lies inside these keys is unpublished. */
const PARTLY_PUBLISHED = { path: /\/vehicle\/|obd2/, keys: /^(device|P\d{4})$/ };
const PUBLISHED_KEYS = [
  'result',
  'code',
  'message',
  'data',
  'total',
  'is_online',
  'connectivity_state',
];
const PUBLISHED_INSIDE = ['last_ack_message', 'asset_info'];

export const renamed = (name: string) => `x_${name}`;

function renameReply(value: Json, isAssumed: boolean): Json {
  if (Array.isArray(value)) return value.map((item) => renameReply(item, isAssumed));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => {
    if (!isAssumed) return [key, renameReply(item, PARTLY_PUBLISHED.keys.test(key))];
    const name = PUBLISHED_KEYS.includes(key) ? key : renamed(key);
    return [name, PUBLISHED_INSIDE.includes(key) ? item : renameReply(item, true)];
  });
  return Object.fromEntries(entries);
}

/** A vendor whose every unpublished name differs from the guess. It notes each guess that it gets. */
export async function startRenamingProxy(target: string) {
  const unknownNames: string[] = [];

  function restore<Value>(entries: [string, Value][]) {
    unknownNames.push(...entries.map(([key]) => key).filter((key) => !key.startsWith('x_')));
    return Object.fromEntries(entries.map(([key, value]) => [key.slice(2), value]));
  }

  const { url } = await startProxy(target, {
    request(asked, body) {
      if (PUBLISHED_REQUESTS.test(asked.pathname)) return body;
      asked.search = new URLSearchParams(restore([...asked.searchParams])).toString();
      return body && JSON.stringify(restore(Object.entries(JSON.parse(body))));
    },
    reply: ({ pathname }, reply) =>
      PUBLISHED_REPLIES.test(pathname)
        ? reply
        : renameReply(reply, !PARTLY_PUBLISHED.path.test(pathname)),
  });
  return { url, unknownNames };
}
