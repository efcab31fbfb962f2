import { SECOND_MS } from '@sightline/base';
import type { TaskRunner } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { freshMs } from '../client/quota.ts';
import { followClip, startClip } from './clips.ts';
import { switchRecording } from './switches.ts';

const LONGEST_FIRST_POLL_MS = 15 * SECOND_MS;

export function taskRunner(client: AngelcamClient): TaskRunner {
  return {
    start(task, device) {
      const { clip } = task.input;
      return clip ? startClip(client, device, clip) : switchRecording(client, device, task);
    },
    poll: ({ handle }, device) => followClip(client, device, handle ?? ''),
    pollEveryMs: Math.min(freshMs(client.config.quota), LONGEST_FIRST_POLL_MS),
  };
}
