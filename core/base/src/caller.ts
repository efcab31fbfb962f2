export const SCOPES = ['read', 'write', 'admin'] as const;

export type Scope = (typeof SCOPES)[number];

/** Who an operation runs for. It is plain JSON, so that the gateway can pass it to a subgraph. */
export interface Caller {
  id: string;
  scopes: readonly Scope[];
  /** Null for all accounts. */
  accountIds: readonly string[] | null;
  /** It sees only the devices that are in one of these. Null for all devices. */
  groups: readonly string[] | null;
}

/** The caller under `auth: none`. */
export const ANONYMOUS: Caller = {
  id: 'anonymous',
  scopes: SCOPES,
  accountIds: null,
  groups: null,
};

export function maySee({ accountIds }: Caller, accountId: string): boolean {
  return accountIds === null || accountIds.includes(accountId);
}
