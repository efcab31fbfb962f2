import { hasCode, SECOND_MS, sleep, systemClock } from '@sightline/base';
import { openUpstream, type AccountServices } from '@sightline/vendor';
import type { TongjiAiConfig } from '../config.ts';

/** The manual waits 3 s after `bridge`. A weak mobile link needs longer. */
export const STARTS_WITHIN_MS = 15 * SECOND_MS;
const ASK_EVERY_MS = 500;

/** The server that cameras upload to. It has no login: to know a stream's path is to see it. */
export class LiveHost {
  readonly #hlsUrl: string;
  readonly #rtspUrl: string;
  readonly #services: AccountServices;

  constructor({ liveUrl, rtspUrl }: TongjiAiConfig, services: AccountServices) {
    this.#hlsUrl = liveUrl;
    this.#rtspUrl = rtspUrl ?? `rtsp://${new URL(liveUrl).hostname}`;
    this.#services = services;
  }

  playlistUrl(path: string): string {
    return `${this.#hlsUrl}/channel/${path}/index.m3u8`;
  }

  rtspUrl(path: string): string {
    return `${this.#rtspUrl}/channel/${path}`;
  }

  /** A playlist is 404 until its camera's video arrives, and again once that has stopped. */
  async isPlayable(path: string): Promise<boolean> {
    const { budget, http, signal } = this.#services;
    await budget.take();
    try {
      const { body } = await openUpstream(
        http,
        { url: this.playlistUrl(path), startsWithinMs: STARTS_WITHIN_MS },
        signal,
      );
      body.destroy();
      return true;
    } catch (error) {
      if (hasCode(error, 'NOT_FOUND')) return false;
      throw error;
    }
  }

  async untilPlayable(path: string): Promise<void> {
    const giveUpAt = performance.now() + STARTS_WITHIN_MS;
    while (!(await this.isPlayable(path))) {
      if (performance.now() >= giveUpAt) {
        throw this.#services.error(
          'DEVICE_OFFLINE',
          `The camera did not start its stream within ${STARTS_WITHIN_MS / SECOND_MS} s. Check its connection.`,
        );
      }
      await sleep(systemClock, ASK_EVERY_MS, this.#services.signal);
    }
  }
}
