import { digest, isLoopbackHost, normalizeGroups, SCOPES, type Caller } from '@sightline/base';
import {
  CONSOLE_CLIENT_ID,
  type AuthConfig,
  type ClientConfig,
  type UserConfig,
} from './config.ts';

function consoleClient(publicUrl: string): ClientConfig {
  const { hostname } = new URL(publicUrl);
  const names = isLoopbackHost(hostname) ? [hostname, 'localhost', '127.0.0.1'] : [hostname];
  const addresses = names.map((name) => {
    const url = new URL(`${publicUrl}/`);
    url.hostname = name;
    return url.href;
  });
  return {
    id: CONSOLE_CLIENT_ID,
    name: 'Sightline console',
    redirectUris: [...new Set(addresses)],
    scopes: [...SCOPES],
  };
}

/** A missing list allows everything. The result is sorted, because equal permissions share subscriptions. */
function inBoth(one: string[] | undefined, other: string[] | undefined): string[] | null {
  return (one ?? other)?.filter((item) => other?.includes(item) ?? true).sort() ?? null;
}

function groupsOf({ groups }: ClientConfig | UserConfig): string[] | undefined {
  return groups && normalizeGroups(groups);
}

/** The configured clients and users. Permissions are read here, so a change reaches tokens already issued. */
export class CallerRegistry {
  readonly clients: ReadonlyMap<string, ClientConfig>;
  readonly users: ReadonlyMap<string, UserConfig>;

  constructor({ clients, users }: AuthConfig, publicUrl: string) {
    // A configured client with the console's id takes its place.
    const all = users.length > 0 ? [consoleClient(publicUrl), ...clients] : clients;
    this.clients = new Map(all.map((client) => [client.id, client]));
    this.users = new Map(users.map((user) => [user.name, user]));
  }

  /** A digest of the user's password hash. Tokens carry it, so a new password voids them. */
  passwordStampOf(userName: string): string | undefined {
    const user = this.users.get(userName);
    return user && digest(user.passwordHash);
  }

  /** Grants the requested scopes that both client and user have. Null if either no longer exists. */
  callerFor(clientId: string, userName: string | undefined, asked: string[]): Caller | null {
    const client = this.clients.get(clientId);
    const holder = userName === undefined ? client : this.users.get(userName);
    if (!client || !holder) return null;
    return {
      id: userName ?? clientId,
      scopes: SCOPES.filter((scope) =>
        [asked, client.scopes, holder.scopes].every((list) => list.includes(scope)),
      ),
      accountIds: inBoth(holder.accounts, client.accounts),
      groups: inBoth(groupsOf(holder), groupsOf(client)),
    };
  }
}
