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
  | 'refuse-login'
  | MediaFaultKind;

/**
 * What real devices and media servers do. Each names the simulators that act it out.
 *
 * - `sound-never-comes`: sound is declared, and none is sent. Howen, Zenitel's RTSP.
 * - `sound-stops`: AAC comes for two seconds, and then only pictures. Howen.
 * - `g711-sound`, `g726-sound`: the pictures come with such sound. Howen, Zenitel's RTSP.
 * - `time-restarts`: timestamps go back to the start every 12 s. Howen, Zenitel's RTSP, Angelcam's MP4 and MPEG-TS.
 * - `stream-ends`, `stream-stalls`: an open stream ends, or sends nothing. Howen, Zenitel's MJPEG.
 * - `range-ignored`: a file comes whole, without its size. Howen.
 * - `playlist-held`: a playlist is answered after 12 s. TongjiAI.
 * - `prefetch-tag`: a playlist names its next segment's URL in EXT-X-PREFETCH. TongjiAI.
 * - `digest-login`: Basic is refused, and Digest asked for. Zenitel.
 */
type MediaFaultKind =
  | 'sound-never-comes'
  | 'sound-stops'
  | 'g711-sound'
  | 'g726-sound'
  | 'time-restarts'
  | 'stream-ends'
  | 'stream-stalls'
  | 'range-ignored'
  | 'playlist-held'
  | 'prefetch-tag'
  | 'digest-login';

export const RESTART_MS = 12_000;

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
