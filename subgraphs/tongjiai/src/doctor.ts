import type { StatusReport } from '@sightline/base';
import {
  counted,
  skipped,
  type AccountServices,
  type DoctorPlan,
  type Verdict,
  type CheckContext,
} from '@sightline/vendor';
import type { TongjiAiClient } from './client.ts';
import type { TongjiAiConfig } from './config.ts';

/** In the `find` dialect each camera takes a connection. */
const MOST_ROOMS = 8;
const ROOMS_LEFT_ALONE =
  "It means entering a camera's room, where the running server would take doctor for the camera.";

/** No live stream is tried: that would start a camera's upload over mobile data. */
export function doctorPlan(
  { dialect, devices }: TongjiAiConfig,
  { signalling, clipApi }: TongjiAiClient,
  { ingest }: AccountServices,
  context: CheckContext,
): DoctorPlan {
  const staysOutOfRooms = context.isServerRunning && dialect === 'find';
  let isDialectRight = false;

  async function checkToken(): Promise<string> {
    await clipApi.ensureLogin();
    return 'There is a token for clip links.';
  }

  async function checkDialect(): Promise<string> {
    await signalling.confirmDialect();
    isDialectRight = true;
    return `The socket.io server speaks \`${dialect}\`.`;
  }

  async function checkStatuses(): Promise<Verdict | string> {
    if (!isDialectRight) return skipped('It needs the right dialect.');
    if (staysOutOfRooms) return skipped(ROOMS_LEFT_ALONE);

    const asked = dialect === 'find' ? devices.slice(0, MOST_ROOMS) : devices;
    const reports: StatusReport[] = [];
    for await (const batch of signalling.statuses(asked.map(({ id }) => id))) {
      reports.push(...batch);
    }
    await ingest.statuses(reports);
    const online = reports.filter(({ state }) => state === 'ONLINE');
    return `${online.length} of ${counted(reports.length, 'camera')} asked about are online.`;
  }

  async function checkClipLink(): Promise<string> {
    const { sourceId, key } = context.recording();
    await clipApi.presign(sourceId, key);
    return 'TongjiAI gives a link to a clip.';
  }

  return {
    first: [
      { title: 'Token API', run: checkToken },
      { title: 'Dialect', run: checkDialect },
      { title: 'Statuses', run: checkStatuses },
    ],
    last: [{ title: 'Clip link', run: checkClipLink }],
    leftOut: {
      HEALTH: 'It is the status, and has no call of its own.',
      ...(staysOutOfRooms && { RECORDINGS: ROOMS_LEFT_ALONE }),
    },
  };
}
