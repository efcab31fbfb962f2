import { urlOf } from '@sightline/base';
import { SigningKeys } from '@sightline/gateway';
import { loadConfig } from '../config/parse.ts';
import { startPlatformFor } from '../run/platform.ts';

export interface RotateKeysFlags {
  config: string;
  revoke?: boolean;
}

export async function rotateKeys(flags: RotateKeysFlags): Promise<void> {
  const config = await loadConfig(flags.config);
  if (config.auth === 'none' || config.auth.issuer) {
    throw new Error('This configuration issues no tokens, so it has no signing keys.');
  }
  if (!config.redis) {
    throw new Error('With the embedded Redis, every start makes a new key. Restart the server.');
  }

  const platform = await startPlatformFor(config, urlOf(config.listen));
  try {
    const id = await new SigningKeys(platform).rotate({ revokeEarlier: flags.revoke });
    const earlier = flags.revoke ? 'are refused' : 'stay valid until they expire';
    console.log(`Every replica now signs with the key ${id}. Earlier access tokens ${earlier}.`);
  } finally {
    await platform.close();
  }
}
