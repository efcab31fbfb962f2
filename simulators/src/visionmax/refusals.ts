import type { ReceivedRequest } from '../kit/request-log.ts';
import { Failure, GatewayRefusal } from './assumed/failures.ts';
import type { Viewer } from './state/fleets.ts';

export interface RefusalRule {
  /** Tested against the path and query, then a space, then the body. Default: every request. */
  match?: RegExp;
  /** Only calls with this fleet's token. */
  fleetId?: number;
  /** `token` answers as if the token were bad, however new it is. Default: `forbidden`. */
  as?: 'forbidden' | 'token';
}

/** What a user may not do, and how a bad token is answered. */
export class Refusals {
  rules: RefusalRule[] = [];
  readonly #badTokenStatus: 401 | 403;

  constructor(badTokenStatus: 401 | 403) {
    this.#badTokenStatus = badTokenStatus;
  }

  badToken(): Error {
    return this.#badTokenStatus === 403
      ? new GatewayRefusal()
      : new Failure('badToken', 'The access token is invalid or has expired.');
  }

  /** Throws if a rule applies. */
  check({ url, body }: ReceivedRequest, viewer: Viewer): void {
    const rule = this.rules.find(
      ({ match, fleetId }) =>
        (match?.test(`${url.pathname}${url.search} ${body.toString()}`) ?? true) &&
        (fleetId === undefined || (viewer !== 'master' && viewer.id === fleetId)),
    );
    if (!rule) return;
    throw rule.as === 'token' ? this.badToken() : new Failure('forbidden', 'Permission denied.');
  }
}
