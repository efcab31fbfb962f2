import {
  counted,
  judgeWebhookAddress,
  skipped,
  type DoctorPlan,
  type Verdict,
  type CheckContext,
} from '@sightline/vendor';
import type { AngelcamClient } from './client.ts';
import { listMethods, listRules, readUser, SENSOR_LIST } from './client/operations.ts';
import { readPage } from './client/pages.ts';
import { userIdOf } from './client/user.ts';
import { listClips } from './history/clips.ts';
import { factsOf } from './mapping/devices.ts';
import { stillUrl } from './media/footage.ts';
import { wireSensor } from './wire.ts';

function judgeAddress({ config, services }: AngelcamClient): Verdict {
  return config.webhookSecret
    ? judgeWebhookAddress(services, config.baseUrl, 'leave `webhookSecret` out')
    : skipped('The account has no `webhookSecret`, so it is polled.');
}

async function readRegistration(client: AngelcamClient): Promise<string> {
  const url = client.services.webhookUrl(client.config.baseUrl);
  const method = (await listMethods(client)).find((each) => url !== null && each.url === url);
  const rules = (await listRules(client)).filter((rule) => rule.notification_method === method?.id);
  if (method) return `Sightline's is registered, with ${counted(rules.length, 'rule')}.`;
  return url !== null && client.config.webhookSecret
    ? 'None points at `publicUrl` yet. The server registers its own.'
    : 'They can be read. The server will register none, and poll.';
}

/** Playbacks and downloads are left out: asking for one starts work at Angelcam. */
export function doctorPlan(
  client: AngelcamClient,
  context: CheckContext,
  directory: { problem: string | null },
): DoctorPlan {
  function judgeSharedCameras(): Verdict | string {
    if (!client.config.sharedCameras) return skipped('`sharedCameras` is false.');
    return directory.problem
      ? { outcome: 'warning', detail: directory.problem }
      : 'They can be listed.';
  }

  async function checkUser(): Promise<string> {
    // The device list has asked already. A refusal is asked for again, to show its reason.
    if ((await userIdOf(client)) === null) await readUser(client);
    return "The token's user can be read.";
  }

  async function readSensors(): Promise<string> {
    const { rows } = await readPage(client, wireSensor, SENSOR_LIST);
    return `Read ${counted(rows.length, 'sensor')}.`;
  }

  async function readClips(): Promise<string> {
    return `Read ${counted((await listClips(client, context.device('CLIPS'))).length, 'clip')}.`;
  }

  async function askForStill(): Promise<Verdict | string> {
    const device = context.device('RECORDINGS');
    if (factsOf(device).isShared) return skipped('Angelcam gives none of a shared camera.');
    const { startedAt, endedAt } = context.recording();
    const at = Math.round((startedAt + (endedAt ?? startedAt)) / 2);
    await stillUrl(client, device, { kind: 'still', recordingId: null, at });
    return 'Angelcam gives a link to a picture of a recording.';
  }

  return {
    leftOut: { HEALTH: 'It is the status, and has no call of its own.' },
    last: [
      { title: 'Shared cameras', run: judgeSharedCameras },
      { title: 'Recorded picture', run: askForStill },
      { title: 'Clips', run: readClips },
      { title: 'Sensors', run: readSensors },
      { title: 'User', run: checkUser },
      { title: 'Webhook address', run: () => judgeAddress(client) },
      { title: 'Webhooks', run: () => readRegistration(client) },
    ],
  };
}
