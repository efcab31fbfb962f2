import { isLoopbackHost } from '@sightline/base';
import type { Config } from '../config/parse.ts';
import { defaultListenHost } from '../config/schema.ts';

/** `auth: none` needs a loopback address, but a proxy can still expose that to the internet. */
export function warnIfExposed({ auth, publicUrl }: Config): void {
  if (auth !== 'none' || !publicUrl || isLoopbackHost(new URL(publicUrl).hostname)) return;
  console.warn(
    'There is a public URL and no authentication. Have the proxy pass on only /webhooks and /media, or configure `auth`.',
  );
}

/** The image's health check asks from inside, so it would pass all the same. */
export function warnIfUnreachable({ listen }: Config): void {
  if (!isLoopbackHost(listen.host) || isLoopbackHost(defaultListenHost())) return;
  console.warn(
    `listen.host is ${listen.host}, which nothing outside this container's network can reach. Take \`host\` out of \`listen\`, and configure \`auth\`.`,
  );
}
