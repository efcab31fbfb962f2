/** A copy of a record whose URLs have lost their queries: a signed one would outlive its link. */
export function withoutSignatures(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/^(https?:\/\/[^?]*)\?.*$/is, '$1');
  if (Array.isArray(value)) return value.map(withoutSignatures);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutSignatures(item)]),
  );
}
