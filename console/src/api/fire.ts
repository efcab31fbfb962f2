/** Starts a mutation or a refetch whose failure its hook shows as `error`, so it is not thrown too. */
export function fire(operation: unknown): void {
  Promise.resolve(operation).catch(() => {});
}
