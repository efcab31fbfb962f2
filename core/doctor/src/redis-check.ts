import { messageOf } from '@sightline/base/system-errors';
import type { Platform } from '@sightline/platform';
import { RedisProblemError, type RedisProblem } from '@sightline/store';
import type { Outcome, Verdict } from '@sightline/vendor';

function verdictOn({ detail, fix }: RedisProblem, outcome: Outcome): Verdict {
  return { outcome, detail, fix };
}

/** For a Redis on which a server would start. */
export async function judgeRedis({ redisHealth }: Platform): Promise<Verdict[]> {
  const [problem, warnings] = await Promise.all([redisHealth.problem(), redisHealth.warnings()]);
  const verdicts = warnings.map((warning) => verdictOn(warning, 'warning'));
  if (problem) return [verdictOn(problem, 'failed'), ...verdicts];
  if (verdicts.length > 0) return verdicts;
  const detail = "It has all that Sightline needs. Doctor's calls count in the shared budget.";
  return [{ outcome: 'ok', detail }];
}

export function judgeFailedStart(error: unknown): Verdict {
  if (error instanceof RedisProblemError) return verdictOn(error.problem, 'failed');
  const fix = 'Start Redis, or correct its URL. Leave `redis` out to use the embedded one.';
  return { outcome: 'failed', detail: messageOf(error), fix };
}
