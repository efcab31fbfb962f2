import { createGateway, type Backend } from '@sightline/gateway';
import type { Platform } from '@sightline/platform';
import type { Config } from '../config/parse.ts';
import type { HttpListener, Service } from './http-listener.ts';
import type { Teardown } from './teardown.ts';

export interface Running {
  /** Where it listens, with no path. */
  url: string;
  platform: Platform;
  /** Comes before `close` at a signal: see `HttpListener.drain`. */
  drain(noticeMs: number): Promise<void>;
  close(): Promise<void>;
}

/** How the gateway reaches the subgraphs. */
export interface Routes {
  backend: Backend;
  /** By subgraph name: what answers its /webhooks and /media. */
  forwarderOf(name: string): Service['handle'] | undefined;
}

/** Puts the gateway behind the listener. It is then the first thing to be closed. */
export async function openGateway(
  teardown: Teardown,
  listener: HttpListener,
  platform: Platform,
  config: Config,
  routes: Routes,
): Promise<void> {
  const handlers = config.accounts.flatMap(({ vendor, config: { id } }) => {
    const forward = routes.forwarderOf(vendor.name);
    return forward ? [[id, forward] as const] : [];
  });
  const gateway = teardown.use(
    await createGateway({
      platform,
      settings: config,
      backend: routes.backend,
      accountHandlers: new Map(handlers),
    }),
  );
  listener.open(gateway);
  teardown.add(() => Promise.all([listener.close(), gateway.closeSockets()]));
}
