import { SigningKeys } from '@sightline/gateway';
import { loadConfig } from '../config/parse.ts';
import { startPlatformFor } from '../run/platform.ts';

export async function rotateKeys(options: { config: string; revoke?: boolean }): Promise<void> {
  const config = await loadConfig(options.config);
  if (config.auth === 'none' || config.auth.issuer)
    throw new Error('This configuration issues no tokens, so it has no signing keys.');
  if (!config.redis)
    throw new Error('With the embedded Redis, every start makes a new key. Restart the server.');

  const platform = await startPlatformFor(config, `http://localhost:${config.listen.port}`, {});
  try {
    const id = await new SigningKeys(platform).rotate({ revokeEarlier: options.revoke });
    const earlier = options.revoke ? 'are refused' : 'stay valid until they expire';
    console.log(`Every replica now signs with the key ${id}. Earlier access tokens ${earlier}.`);
  } finally {
    await platform.close();
  }
}
