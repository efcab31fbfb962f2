/** Appends, and forgets the oldest tenth when the list is over its limit. */
export function remember<T>(list: T[], item: T, limit: number): void {
  if (list.push(item) > limit) list.splice(0, Math.ceil(limit / 10));
}
