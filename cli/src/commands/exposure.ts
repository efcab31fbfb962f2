import { isLoopbackHost } from '@sightline/base';
import type { Config } from '../config/parse.ts';

/** `auth: none` needs a loopback address, but a proxy can still expose that to the internet. */
export function warnIfExposed({ auth, publicUrl }: Config): void {
  if (auth !== 'none' || !publicUrl || isLoopbackHost(new URL(publicUrl).hostname)) return;
  console.warn(
    'There is a public URL and no authentication. Have the proxy pass on only /webhooks and /media, or configure `auth`.',
  );
}
