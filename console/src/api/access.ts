import { BehaviorSubject, startWith, switchMap } from 'rxjs';
import { AccessDocument, type AccessQuery } from '../generated/operations.ts';
import { ask, retryWithBackOff } from './live.ts';
import { reconnected } from './socket.ts';
import { useValue } from './use-value.ts';

/** What the token and the server allow. The server enforces it; the console only hides the rest. */
export interface Access {
  name?: string;
  /** Undefined until the server has answered. */
  hasArchive?: boolean;
  /** The groups that the caller is limited to, if it is. */
  onlyGroups?: string[];
  mayCommand: boolean;
  mayReview: boolean;
  mayEditGeofences: boolean;
  mayEditDevices: boolean;
  maySeeWebhooks: boolean;
  mayConnectAccounts: boolean;
}

export const access = new BehaviorSubject<Access>({
  mayCommand: false,
  mayReview: false,
  mayEditGeofences: false,
  mayEditDevices: false,
  maySeeWebhooks: false,
  mayConnectAccounts: false,
});

function accessOf({ caller, hasArchive }: AccessQuery): Access {
  const mayWrite = caller.scopes.includes('write');
  const isAdmin = caller.scopes.includes('admin');
  return {
    name: caller.name,
    hasArchive,
    onlyGroups: caller.groups ?? undefined,
    mayCommand: mayWrite,
    mayReview: mayWrite && hasArchive,
    mayEditGeofences: mayWrite && hasArchive && !caller.accountIds,
    mayEditDevices: isAdmin && hasArchive,
    maySeeWebhooks: isAdmin && hasArchive,
    mayConnectAccounts: isAdmin && !caller.groups,
  };
}

/** Asks again after each reconnection, since the token or the server may be another by then. */
export function followAccess(): () => void {
  const subscription = reconnected
    .pipe(
      startWith(null),
      switchMap(() => ask(AccessDocument, {}).pipe(retryWithBackOff())),
    )
    .subscribe((answer) => access.next(accessOf(answer)));
  return () => subscription.unsubscribe();
}

export function useAccess(): Access {
  return useValue(access);
}
