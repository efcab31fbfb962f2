import type { Simulator, SimulatorOptions } from '../kit/simulator.ts';
import type { Camera, CameraDraft } from './model/cameras.ts';
import type { Credentials } from './model/credentials.ts';
import type { MessageType, Method, Rule } from './model/notifications.ts';
import type { Quota } from './model/quota.ts';
import type { RecordingKind, Span } from './model/recording.ts';
import type { Sensor, SensorDraft } from './model/sensors.ts';
import type { Delivery, Tampering } from './model/webhooks.ts';

export interface AngelcamOptions extends SimulatorOptions {
  /** How many of `devices` (default: 8) are shared by another owner. Default: a quarter, at most 2. */
  sharedCameras?: number;
  /** Which login `account` holds. The servers accept both. Default: `personal-token`. */
  login?: 'personal-token' | 'oauth';
  /** Whether the sign-in site runs, on a port of its own. Only OAuth needs it. Default: true. */
  loginSite?: boolean;
  /** Default: far more than Angelcam's 20 a minute and 1,000 a day, so that the demo can run. */
  quota?: Quota;
  /** Which host takes which grant: as the OpenAPI file has it (the default), or the reverse. */
  tokenHosts?: 'openapi' | 'guide';
  /** Default: 100. */
  maxPageSize?: number;
  /** Each own camera has one event per half hour for this long before start-up. Default: 7. */
  eventHistoryDays?: number;
  /**
   * Whether playback answers as the OpenAPI file (the default) or the playback example has it.
   * `minimal` leaves out what the file does not require: controls, and an empty list of segments.
   */
  playbackForm?: 'openapi' | 'example' | 'minimal';
}

export interface Detection {
  /** Default: the camera's own motion sensor. */
  sensorId?: number;
  /** Default: now. Angelcam keeps whole seconds. */
  occurredAtMs?: number;
  title?: string | null;
  category?: string;
  falseAlarm?: boolean;
}

export interface AngelcamSimulator extends Simulator {
  readonly account: { vendor: 'angelcam'; baseUrl: string; webhookSecret: string; quota: Quota } & (
    | { personalAccessToken: string }
    | {
        oauth: Pick<Credentials, 'clientId' | 'clientSecret' | 'refreshToken'> & {
          loginUrl: string;
        };
      }
  );
  readonly credentials: Credentials;
  /** Stands for my.angelcam.com, which has `/oauth/authorize/` and exchanges codes for tokens. */
  readonly loginUrl: string;
  /** The other spaces are empty until a camera is added to them. */
  readonly spaceIds: { default: number; second: number; third: number };

  /** Own ones first. The second has two recordings, and the sixth has no Cloud Recording. */
  cameras(): Camera[];
  addCamera(draft?: CameraDraft): Camera;
  removeCamera(cameraId: number): void;
  /** Each own camera starts with a `camera_motion` sensor and one of another type. */
  sensors(): Sensor[];
  addSensor(draft: SensorDraft): Sensor;
  /** As when the camera's services are changed: the new recordings have new ids. */
  replaceRecordings(cameraId: number, kinds: RecordingKind[]): void;
  /** Ends its service. It stays in the camera's list, with its footage. */
  deactivateRecording(recordingId: string): void;
  /** Replaces a recording's footage and stops it. What is older than 7 days is not served. */
  setFootage(recordingId: string, spans: Span[]): void;
  /** The next clip that is requested ends in ERROR. Others are READY after 6 seconds. */
  failNextClip(): void;

  /** Like every control that pushes, it resolves when the receivers have answered. */
  setOnline(cameraId: number, online: boolean): Promise<Delivery[]>;
  /** Sends one connector webhook, and none for the cameras behind it, whose status follows. One that was offline before its connector stays so. */
  setConnectorOnline(cameraIds: number[], online: boolean): Promise<Delivery[]>;
  /** Adds an event to a camera's history, with no incident and no webhook. */
  addEvent(cameraId: number, detection?: Detection): void;
  /**
   * Adds an event and pushes a new incident, even within `incident_ttl` of the last one. If the
   * sensor has a delay, that must pass on the clock first.
   */
  raiseIncident(
    cameraId: number | null,
    detection?: Detection,
  ): Promise<{ incidentId: number; deliveries: Delivery[] }>;
  /** Signs and sends this exact body to each method that has a rule for the type. */
  sendWebhook(type: MessageType, body: string, tampering?: Tampering): Promise<Delivery[]>;
  notifications(): { methods: Method[]; rules: Rule[] };

  /** Every OAuth access token gets a 401 from now on. Refresh tokens still work. */
  expireAccessTokens(): void;
  /** Voids every OAuth token, as Angelcam's support can. */
  revokeTokens(): void;
  /** Plays the user who signs in at an authorize URL, and gives the URL they are sent back to. */
  approve(authorizeUrl: string): string;
  /** While true, webhooks are lost on their way. A delivery can still be sent by `sendWebhook`. */
  loseWebhooks(areLost: boolean): void;
  /** How many calls have been answered 429. */
  throttledCalls(): number;
  /** Answers 403 to the API calls whose path matches. Null ends that. */
  forbid(paths: RegExp | null): void;
  /** Answers 429 for this long, as when another program has used up the quota. */
  throttle(seconds: number): void;

  /** Open live connections, and HLS sessions that were used in the last 30 seconds. */
  viewers(cameraId?: number): number;
}
