/**
 * Fire and forget: ignores the rejection of a mutation or refetch whose hook already shows the
 * error.
 */
export function fire(operation: unknown): void {
  Promise.resolve(operation).catch(() => {});
}
