import { urlOf, type Clock } from '@sightline/base';
import { allWorks, checkReportPath, DoctorRun, summaryOf, writeReport } from '@sightline/doctor';
import type { Platform } from '@sightline/platform';
import { archiveTargetOf } from '../config/archive.ts';
import type { Config, ConfiguredAccount } from '../config/parse.ts';
import { redisPasswordsOf } from '../config/redis.ts';
import { suggestion } from '../config/suggestion.ts';
import { startPlatformFor } from '../run/platform.ts';
import { Printer, type Output } from './printer.ts';

export interface DoctorOptions {
  output: Output;
  accountId?: string | undefined;
  reportPath?: string | undefined;
  clock?: Clock;
}

function chooseAccounts({ accounts }: Config, id: string | undefined): ConfiguredAccount[] {
  if (id === undefined) return accounts;
  const chosen = accounts.find(({ config }) => config.id === id);
  if (chosen) return [chosen];
  const ids = accounts.map(({ config }) => config.id);
  throw new Error(`--account: ${id} is not an account${suggestion(id, ids)}`);
}

function hideSecrets({ secrets }: Platform, { accounts, redis }: Config): void {
  const configured = accounts.flatMap(({ vendor, config }) => vendor.secretsOf(config));
  for (const secret of [...configured, ...redisPasswordsOf(redis)]) {
    if (secret) secrets.addConfigured(secret);
  }
}

/** Prints what works, and gives whether all does. */
export async function runDoctor(given: Config, options: DoctorOptions): Promise<boolean> {
  const { output, accountId, reportPath, clock } = options;
  const config = { ...given, logLevel: 'silent' } as const;
  const accounts = chooseAccounts(config, accountId);
  if (reportPath) await checkReportPath(reportPath);

  const ownRedis = { ...config, redis: undefined };
  const scratch = await startPlatformFor(ownRedis, urlOf(config.listen), { clock });
  hideSecrets(scratch, config);
  const printer = new Printer(output, (text) => scratch.secrets.redact(text));
  const run = new DoctorRun({
    listen: config.listen,
    publicUrl: config.publicUrl,
    archive: archiveTargetOf(config),
    scratch,
    connect: config.redis
      ? () => startPlatformFor(config, urlOf(config.listen), { clock, onlyInspects: true })
      : null,
    printSection: (heading) => printer.section(heading),
  });
  try {
    await run.examineServer();
    for (const account of accounts) await run.examine(account.vendor, account.config);
  } finally {
    await run.close();
    await scratch.close();
  }

  const { sections } = run;
  for (const line of ['', ...summaryOf(sections)]) printer.line(line);
  if (reportPath) {
    await writeReport(reportPath, sections);
    printer.line(`The shapes of the replies, with no values, are in ${reportPath}.`);
  }
  return allWorks(sections);
}
