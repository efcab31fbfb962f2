import { SECOND_MS, type Job } from '@sightline/core';
import type { AccountParts } from '../parts.ts';

const ASK_AGAIN_MS = 5 * SECOND_MS;

/** Checks every camera in rounds. Between rounds it returns to those that could not be judged. */
export function statusJob({ config, services, dialect }: AccountParts): Job {
  const { clock } = services;
  const everyDevice = config.devices.map(({ id }) => id);
  let undecided = new Set<string>();
  let nextRoundAt = 0;

  return {
    name: 'status',
    everyMs() {
      const untilRoundMs = Math.max(0, nextRoundAt - clock.now());
      return undecided.size > 0 ? Math.min(ASK_AGAIN_MS, untilRoundMs) : untilRoundMs;
    },
    async run({ ingest }) {
      const isRound = undecided.size === 0 || clock.now() >= nextRoundAt;
      if (isRound) undecided = new Set(everyDevice);
      for await (const reports of dialect.statuses([...undecided])) {
        await ingest.statuses(reports);
        for (const { sourceId } of reports) undecided.delete(sourceId);
      }
      if (isRound) nextRoundAt = clock.now() + config.statusSeconds * SECOND_MS;
    },
  };
}
