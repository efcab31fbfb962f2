export interface RateLimit {
  count: number;
  perMs: number;
}

/** The ways in which one VSS server differs from another. */
export interface Behaviour {
  /** Past it, API calls get 10129. Default: 200 a second. */
  requestLimit: RateLimit;
  /** Past it, logins get 10082, and each refused one prolongs the wait. Default: 10 a minute. */
  loginLimit: RateLimit;
  /** Unless null (default), a proxy answers every API call with HTTP 429 and this Retry-After. */
  proxyRetryAfterSeconds: number | null;
  /** Default: `accept`. With `mute`, sockets stay open but nothing is answered or pushed. */
  webSocket: 'accept' | 'refuse' | 'mute';
  /** Where an 80004 has `ec` and the times: `inner` (default) is under `payload.payload`. */
  alarmLevel: 'inner' | 'outer';
  /** Where an 80004 has `location`. Default: `inner`. */
  alarmLocationLevel: 'inner' | 'outer';
  /**
   * How history lists an alarm. Default: `row per state`, each dated by its own time. With `one row`,
   * the row keeps the start's time, changes its state and gains an `endTime`. `start and finished`
   * keeps the start row beside that one.
   */
  alarmRows: 'row per state' | 'one row' | 'start and finished';
  /** Whether an alarm's ongoing and end rows have the `guid` of its start row. Default: true. */
  alarmRowsShareId: boolean;
  /** Whether `queryMoreDeviceStatus` names its devices. Default: false, as the manual's samples. */
  statusRowsHaveIds: boolean;
  /** The order of alarm history, which the manual does not name. Default: `newest first`. */
  alarmOrder: 'newest first' | 'oldest first';
  /** Devices that are listed, but for which any call that names them is refused with 10018. */
  forbiddenDevices: string[];
  /** Operations that answer 404, as on an older server, such as `track/getApiTrackList`. */
  missingOperations: string[];
  /** Where `findPage` has its rows. Default: `dataList`. */
  downloadRowsKey: 'dataList' | 'list';
  /** The `taskManagement` action that deletes. Default: none, as the manual gives none. */
  deleteDownloadAction: number | null;
  /** How long a download task takes. Default: 5 seconds. */
  downloadMs: number;
  /** How much faster than real time FLV is sent, to fill a slow viewer's buffers. Default: 1. */
  streamSpeed: number;
  /** FLV with no first burst, joined at any frame, with a key frame on each second of the wall clock. Default: false. */
  streamsLikeCamera: boolean;
  /** How the names of the server's video files end. Default: `mp4`. */
  videoExtension: string;
}

export const DEFAULT_BEHAVIOUR: Behaviour = {
  requestLimit: { count: 200, perMs: 1000 },
  loginLimit: { count: 10, perMs: 60_000 },
  proxyRetryAfterSeconds: null,
  webSocket: 'accept',
  alarmLevel: 'inner',
  alarmLocationLevel: 'inner',
  alarmRows: 'row per state',
  alarmRowsShareId: true,
  statusRowsHaveIds: false,
  alarmOrder: 'newest first',
  forbiddenDevices: [],
  missingOperations: [],
  downloadRowsKey: 'dataList',
  deleteDownloadAction: null,
  downloadMs: 5000,
  streamSpeed: 1,
  streamsLikeCamera: false,
  videoExtension: 'mp4',
};
