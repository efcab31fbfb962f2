import { Site } from '@sightline/e2e/site';

const open = new Set<Site>();
let isAborting = false;

/** Gives the work a site, whose processes and files end with it. */
export async function withSite<T>(work: (site: Site) => Promise<T>): Promise<T> {
  const site = new Site();
  open.add(site);
  try {
    return await work(site);
  } finally {
    // An abort is closing it already, and exits when that is done.
    if (isAborting) await new Promise(() => {});
    await site.close();
    open.delete(site);
  }
}

async function abort(reason: unknown): Promise<void> {
  if (isAborting) return;
  isAborting = true;
  console.error(reason);
  await Promise.allSettled([...open].map((site) => site.close()));
  process.exit(1);
}

/** From now on a signal, or a check that fails in a socket's listener, also leaves nothing behind. */
export function closeSitesOnAbort(): void {
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtException']) {
    process.on(event, (reason) => void abort(reason));
  }
}
