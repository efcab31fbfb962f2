import { urlOf } from '@sightline/base';
import { SigningKeys } from '@sightline/gateway';
import { loadConfig } from '../config/parse.ts';
import { startPlatformFor } from '../run/platform.ts';

export interface RotateKeysFlags {
  config: string;
  revoke?: boolean;
}

export async function rotateKeys({ config: path, revoke = false }: RotateKeysFlags): Promise<void> {
  const config = await loadConfig(path);
  const issuesTokens = config.auth !== 'none' && !config.auth.issuer;
  if (!revoke && !issuesTokens) {
    throw new Error('This configuration issues no tokens, so it has no signing keys.');
  }
  if (!revoke && !config.redis) {
    throw new Error('With the embedded Redis, every start makes a new key. Restart the server.');
  }

  const platform = await startPlatformFor(config, urlOf(config.listen));
  try {
    // Tokens end first, so that none of them can fetch a link that outlasts the command.
    if (issuesTokens && config.redis) {
      const id = await new SigningKeys(platform).rotate({ revokeEarlier: revoke });
      const earlier = revoke ? 'are refused' : 'stay valid until they expire';
      console.log(`Every replica now signs with the key ${id}. Earlier access tokens ${earlier}.`);
    }
    if (!revoke) return;
    await platform.linkRevocations.revokeAll();
    console.log(
      config.redis
        ? 'Earlier media links are refused, and their streams are cut.'
        : 'Now restart the server, which the embedded Redis cannot tell. Earlier access tokens and media links work until then.',
    );
  } finally {
    await platform.close();
  }
}
