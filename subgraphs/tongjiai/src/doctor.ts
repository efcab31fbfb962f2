import {
  counted,
  hasCode,
  skipped,
  type DoctorPlan,
  type StatusReport,
  type Verdict,
  type Visit,
} from '@sightline/core';
import type { ClipApi } from './client.ts';
import type { AccountParts } from './parts.ts';
import { FindDialect } from './signalling/find-dialect.ts';

/** In the `find` dialect each camera takes a connection. */
const MOST_ROOMS = 8;
const ROOMS_LEFT_ALONE =
  "It means entering a camera's room, where the running server would take doctor for the camera.";

async function readStatuses({ config, services, dialect }: AccountParts): Promise<string> {
  const ids = config.devices.map(({ id }) => id);
  const reports: StatusReport[] = [];
  for await (const some of dialect.statuses(
    config.dialect === 'find' ? ids.slice(0, MOST_ROOMS) : ids,
  ))
    reports.push(...some);
  await services.ingest.statuses(reports);
  const online = reports.filter(({ state }) => state === 'ONLINE');
  return `${online.length} of ${counted(reports.length, 'camera')} asked about are online.`;
}

/** No `find` names a real camera here, so a `watch` server cuts none off. */
async function confirmDialect(parts: AccountParts): Promise<string> {
  const { config, server, presence, services } = parts;
  const confirmFind = (): Promise<void> => new FindDialect(server, presence, services).confirm();
  if (config.dialect === 'find') {
    await confirmFind();
  } else if (!(await server.use('dialect check', (s) => s.ask(['checkdev', []], ['onlinedev'])))) {
    await confirmFind().catch((error: unknown) => {
      if (!hasCode(error, 'VENDOR_UNAVAILABLE')) throw error;
      const message = 'This server answers in neither dialect. Check `socketUrl`.';
      throw services.error('VENDOR_BAD_RESPONSE', message);
    });
    throw services.error(
      'VENDOR_BAD_RESPONSE',
      "This TongjiAI server speaks the manual's dialect. Set `dialect: find` for the account.",
    );
  }
  return `The socket.io server speaks \`${config.dialect}\`.`;
}

/** No live stream is tried: that would start a camera's upload over mobile data. */
export function doctorPlan(parts: AccountParts, api: ClipApi, visit: Visit): DoctorPlan {
  const staysOutOfRooms = visit.isServerRunning && parts.config.dialect === 'find';
  let isDialectRight = false;

  async function checkDialect(): Promise<string> {
    const detail = await confirmDialect(parts);
    isDialectRight = true;
    return detail;
  }

  async function checkStatuses(): Promise<Verdict | string> {
    if (!isDialectRight) return skipped('It needs the right dialect.');
    return staysOutOfRooms ? skipped(ROOMS_LEFT_ALONE) : readStatuses(parts);
  }

  async function checkToken(): Promise<string> {
    await api.ensureLogin();
    return 'There is a token for clip links.';
  }

  async function askForLink(): Promise<string> {
    const { sourceId, key } = visit.recording();
    await api.presign(sourceId, key);
    return 'TongjiAI gives a link to a clip.';
  }

  return {
    first: [
      { title: 'Token API', run: checkToken },
      { title: 'Dialect', run: checkDialect },
      { title: 'Statuses', run: checkStatuses },
    ],
    last: [{ title: 'Clip link', run: askForLink }],
    leftOut: {
      HEALTH: 'It is the status, and has no call of its own.',
      ...(staysOutOfRooms && { RECORDINGS: ROOMS_LEFT_ALONE }),
    },
  };
}
