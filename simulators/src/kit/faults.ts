/**
 * - `down`: connections are reset.
 * - `hang`: a request is read and never answered.
 * - `nonsense`: HTTP 200 with a body that is not JSON.
 * - `wrong-shape`: HTTP 200 with JSON of another shape.
 * - `server-error`: HTTP 500.
 * - `lose-reply`: the request is carried out, and its connection reset before the answer.
 * - `refuse-login`: the right credentials are treated as wrong, in the vendor's own manner.
 */
export type FaultKind =
  | 'down'
  | 'hang'
  | 'nonsense'
  | 'wrong-shape'
  | 'server-error'
  | 'lose-reply'
  | 'refuse-login';

export interface FaultScope {
  /** Tested against the path and query, then a space, then the body. Default: every request. */
  match?: RegExp;
  /** Default: until `clear`. */
  times?: number;
}

/** The ways in which a simulator has been told to fail. */
export class Faults {
  #active: { kind: FaultKind; match: RegExp | undefined; left: number }[] = [];

  add(kind: FaultKind, scope: FaultScope = {}): void {
    this.#active.push({ kind, match: scope.match, left: scope.times ?? Infinity });
  }

  clear(): void {
    this.#active = [];
  }

  /** Whether this fault applies now. A yes uses up one of its times. */
  strikes(kind: FaultKind, request = ''): boolean {
    const fault = this.#active.find(
      (each) => each.kind === kind && each.left > 0 && (each.match?.test(request) ?? true),
    );
    if (fault) fault.left -= 1;
    return fault !== undefined;
  }
}
