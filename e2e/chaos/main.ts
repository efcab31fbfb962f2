// npm run chaos -- [--seed N] [--alarms N] [--seconds N] [--layout split|serve] [--redis server|cluster] [--short]
import { inspect, parseArgs } from 'node:util';
import { z } from 'zod';
import { Site } from '../harness/site.ts';
import type { Fault } from './plan.ts';
import { runChaos, SHORT_RUN } from './run.ts';

const whole = z.coerce.number().int().positive();
const flags = z.object({
  seed: whole.default(1),
  // The VisionMax simulator remembers 20,000 events.
  alarms: whole.max(40_000).default(10_000),
  seconds: whole.default(200),
  layout: z.enum(['split', 'serve']).default('split'),
  redis: z.enum(['server', 'cluster']).default('server'),
  short: z.boolean().default(false),
});

function onFault({ atMs, kind, target, lastsMs }: Fault) {
  const length = lastsMs > 0 ? ` for ${(lastsMs / 1000).toFixed(1)} s` : '';
  console.log(`${(atMs / 1000).toFixed(0).padStart(4)} s  ${kind} ${target}${length}`);
}

const text = { type: 'string' } as const;
const { values } = parseArgs({
  options: {
    seed: text,
    alarms: text,
    seconds: text,
    layout: text,
    redis: text,
    short: { type: 'boolean' },
  },
});
const { data: options, error } = flags.safeParse({ ...(values.short && SHORT_RUN), ...values });
if (!options) {
  console.error(z.prettifyError(error));
  process.exit(2);
}

const site = new Site();
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void site.close().then(() => process.exit(1)));
}
console.log(inspect(options, { breakLength: Infinity }));
try {
  const report = await runChaos(site, { ...options, isShort: options.short, onFault });
  const { missing, repeated, unknown, crashes, isOneOrder, receiver } = report;
  const { counted, ...inArchive } = report.archive;
  const wrong = [missing, repeated, unknown, crashes, ...Object.values(inArchive)].flat();
  const wasPosted =
    receiver.missing.length + receiver.unknown.length + receiver.badSignatures === 0;
  const hasHeld = isOneOrder && counted === options.alarms && wrong.length === 0 && wasPosted;
  console.log(inspect(report, { maxArrayLength: 20 }));
  console.log(
    hasHeld
      ? 'Every client and the archive have every alarm exactly once, and the receiver at least once.'
      : 'The run FAILED.',
  );
  process.exitCode = hasHeld ? 0 : 1;
} finally {
  await site.close();
}
