import { useMemo, useSyncExternalStore } from 'react';

/** Undefined and empty values are left out of the link. */
type Params = Record<string, string | number | string[] | undefined>;

export interface Route {
  view: string;
  params: URLSearchParams;
}

/** As in `#/fleet?q=bus`. Every part may be missing. */
const FRAGMENT = /^#?\/?([^?]*)\??(.*)$/;

function parse(hash: string): Route {
  const [, view = '', search = ''] = FRAGMENT.exec(hash) ?? [];
  return { view: view || 'fleet', params: new URLSearchParams(search) };
}

/** All that a view shows is named in the fragment, so every state has a link. */
export function linkTo(view: string, changes: Params = {}, base?: URLSearchParams): string {
  const params = new URLSearchParams(base);
  for (const [name, value] of Object.entries(changes)) {
    params.delete(name);
    const values = Array.isArray(value) ? value : [value];
    for (const each of values) {
      if (each !== undefined && each !== '') params.append(name, String(each));
    }
  }
  return params.size > 0 ? `#/${view}?${params.toString()}` : `#/${view}`;
}

/** Changes the present view's link, with no new entry in the history. */
export function setParams(changes: Params): void {
  const { view, params } = parse(location.hash);
  history.replaceState(null, '', linkTo(view, changes, params));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** As `setParams`, but Back returns to the present link. */
export function pushParams(changes: Params): void {
  const { view, params } = parse(location.hash);
  location.hash = linkTo(view, changes, params);
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parse(hash), [hash]);
}

/** Text from a link is trusted only if it is one of a table's keys. */
export function keyIn<Key extends string>(
  table: Record<Key, unknown>,
  text: string | null,
): Key | undefined {
  return text !== null && Object.hasOwn(table, text) ? (text as Key) : undefined;
}

/** Undefined unless the text is a number within the bounds. */
export function numberIn(text: string | null, least: number, most: number): number | undefined {
  const value = text?.trim() ? Number(text) : NaN;
  return value >= least && value <= most ? value : undefined;
}
