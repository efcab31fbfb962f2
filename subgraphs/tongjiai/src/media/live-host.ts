import {
  hasCode,
  openUpstream,
  SECOND_MS,
  sleep,
  systemClock,
  type AccountServices,
} from '@sightline/core';
import type { TongjiAiConfig } from '../config.ts';

/** The manual waits 3 s after `bridge`. A weak mobile link needs longer. */
export const STARTS_WITHIN_MS = 15 * SECOND_MS;
const ASK_EVERY_MS = 500;

export function playlistUrl({ liveUrl }: TongjiAiConfig, path: string): string {
  return `${liveUrl}/channel/${path}/index.m3u8`;
}

export function rtspUrl(config: TongjiAiConfig, path: string): string {
  const server = config.rtspUrl ?? `rtsp://${new URL(config.liveUrl).hostname}`;
  return `${server}/channel/${path}`;
}

/** A playlist is 404 until its camera's video arrives, and again once that has stopped. */
export async function isPlayable(services: AccountServices, url: string): Promise<boolean> {
  await services.budget.take();
  try {
    const { body } = await openUpstream(services.http, { url }, services.signal);
    body.destroy();
    return true;
  } catch (error) {
    if (hasCode(error, 'NOT_FOUND')) return false;
    throw error;
  }
}

export async function untilPlayable(services: AccountServices, url: string): Promise<void> {
  const giveUpAt = performance.now() + STARTS_WITHIN_MS;
  while (!(await isPlayable(services, url))) {
    if (performance.now() >= giveUpAt) {
      throw services.error(
        'DEVICE_OFFLINE',
        `The camera did not start its stream within ${STARTS_WITHIN_MS / SECOND_MS} s. Check its connection.`,
      );
    }
    await sleep(systemClock, ASK_EVERY_MS, services.signal);
  }
}
