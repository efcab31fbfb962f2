import { splitId, urlOf } from '@sightline/base';
import { isAccountServed, isListening } from '@sightline/doctor';
import { forgetAccountInWebhooks } from '@sightline/fleet';
import type { Platform } from '@sightline/platform';
import { forgetAccount as forgetInRedis } from '@sightline/store';
import { deleteTokenFiles } from '@sightline/vendor';
import { loadConfig, type Config } from '../config/parse.ts';
import { startPlatformFor } from '../run/platform.ts';

export interface ForgetAccountFlags {
  config: string;
  yes?: boolean;
}

/** A running server would store the account's data again at once. */
async function refuseIfServed(config: Config, platform: Platform, id: string): Promise<void> {
  if (config.redis && (await isAccountServed(platform, id))) {
    throw new Error(
      `A replica still serves ${id}. Take the account out of every replica's configuration, or stop them, and then try again.`,
    );
  }
  if (!config.redis && (await isListening(config.listen))) {
    throw new Error('The server is running, and holds its data in memory too. Stop it first.');
  }
}

async function forgetInArchive(platform: Platform, id: string): Promise<void> {
  const { archive, journal, journalCopier, deviceSettings, isEmbedded } = platform;
  if (!archive) return;
  // The copier could never reach the journal's last entry if that were deleted before it was copied.
  if (!isEmbedded && !(await journalCopier?.catchUp(await journal.state()))) {
    throw new Error('The archive is still behind the journal, so nothing was deleted. Try again.');
  }
  await deviceSettings.change((rows) => {
    const own = [...rows.keys()].filter((deviceId) => splitId(deviceId).accountId === id);
    return new Map(own.map((deviceId) => [deviceId, null]));
  });
  await forgetAccountInWebhooks(platform, id);
  await archive.accounts.delete(id);
}

/** The account need not be in the configuration any more. */
export async function forgetAccount(id: string, flags: ForgetAccountFlags): Promise<void> {
  if (!/^[A-Za-z0-9-]{1,64}$/.test(id)) {
    throw new Error("An account's id is 1 to 64 letters, digits and dashes.");
  }
  const config = await loadConfig(flags.config);
  if (!flags.yes) {
    throw new Error(
      `This would delete for good all that is stored of ${id}: devices and their settings, events and their reviews, tasks, logins, imports, archive rows and webhook endpoints that are limited to it, hidden or not. Add --yes to do it.`,
    );
  }

  const platform = await startPlatformFor(config, urlOf(config.listen), {
    opensArchive: true,
    onlyInspects: true,
  });
  try {
    await refuseIfServed(config, platform, id);
    await forgetInArchive(platform, id);
    if (config.redis) await forgetInRedis(platform.store, platform.journal, id);
    await deleteTokenFiles(config.dataDir, id);
    console.log(`Nothing is stored of ${id} any more.`);
  } finally {
    await platform.close();
  }
}
