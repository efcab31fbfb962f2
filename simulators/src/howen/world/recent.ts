/** Appends, and forgets the oldest tenth when the list is over its limit. */
export function remember<T>(list: T[], item: T, limit: number): void {
  if (list.push(item) > limit) list.splice(0, Math.ceil(limit / 10));
}

/** Sets, and forgets the oldest entry when the map is over its limit. */
export function rememberByKey<K, V>(map: Map<K, V>, key: K, value: V, limit: number): void {
  if (map.set(key, value).size <= limit) return;
  const [oldest] = map.keys();
  if (oldest !== undefined) map.delete(oldest);
}
