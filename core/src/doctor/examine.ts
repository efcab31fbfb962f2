import { withScope } from '../calls/scope.ts';
import { hasCode, SightlineError } from '../errors.ts';
import type { Platform } from '../platform.ts';
import { accountKey } from '../redis/keys.ts';
import { commonChecks, listDevices, type Subject } from './common-checks.ts';
import type { Check, Finding, Progress } from './plan.ts';
import { DoctorServices, type Patient } from './services.ts';
import { judgeShapes } from './shapes/judge.ts';
import type { ReplyShape } from './shapes/reader.ts';
import { Skip, skipped } from './verdicts.ts';
import { AccountVisit } from './visit.ts';

/** Whether a replica on this Redis owns the account, or stands ready to. */
export async function isAccountServed({ store }: Platform, accountId: string): Promise<boolean> {
  const keys = [accountKey(accountId, 'lease'), accountKey(accountId, 'candidates')];
  return (await store.run((redis) => redis.exists(keys))) > 0;
}

function explain(title: string, error: unknown): Finding {
  if (error instanceof Skip || hasCode(error, 'UNSUPPORTED', 'DEVICE_OFFLINE'))
    return { title, ...skipped(error.message) };
  if (error instanceof SightlineError) {
    const isLogin = error.code === 'VENDOR_LOGIN_FAILED';
    return { title: isLogin ? 'Login' : title, outcome: 'failed', detail: error.message };
  }
  return { title, outcome: 'failed', detail: `The check could not be made: ${String(error)}` };
}

async function runChecks(subject: Subject, progress: Progress): Promise<void> {
  const { services, connection, visit } = subject;

  /** False if the check failed by a throw. */
  async function attempt(check: Check): Promise<boolean> {
    const { title } = check;
    progress.begin(title);
    try {
      const verdict = await services.budget.retrying(() => check.run());
      progress.found(
        typeof verdict === 'string'
          ? { title, outcome: 'ok', detail: verdict }
          : { title, ...verdict },
      );
      return true;
    } catch (error) {
      const finding = explain(title, error);
      progress.found(finding);
      return finding.outcome !== 'failed';
    }
  }

  const plan = connection.doctor?.(visit) ?? {};
  let mayGoOn = await attempt({ title: 'Device list', run: () => listDevices(subject) });
  for (const check of mayGoOn ? (plan.first ?? []) : [])
    mayGoOn = (await attempt(check)) && mayGoOn;
  if (!mayGoOn) {
    progress.found({ title: 'Other checks', ...skipped('They depend on what has failed.') });
    return;
  }
  await services.devices.current();
  for (const check of [...commonChecks(subject, plan), ...(plan.last ?? [])]) await attempt(check);
}

/** Tells `progress` what works for one account, and gives the shapes of the replies. */
export async function examineAccount(patient: Patient): Promise<ReplyShape[]> {
  const { vendor, config, scratch, serverState, progress } = patient;
  const account = scratch.accounts.get(config.id);
  if (!account) throw new Error(`The platform was started without account ${config.id}.`);
  const services = new DoctorServices(patient, account);
  const connection = vendor.connect(config, services);
  const visit = new AccountVisit(services, serverState === 'running');
  // Beside a server, doctor gets one caller's share of the quota.
  const callerId = visit.isServerRunning ? 'sightline doctor' : undefined;
  try {
    await withScope({ priority: 'interactive', callerId }, () =>
      runChecks({ config, services, connection, visit }, progress),
    );
  } finally {
    await connection.close?.();
    services.http.close();
  }
  const shapes = services.wire.shapes();
  for (const finding of [...judgeShapes(shapes), ...services.wire.omissions()])
    progress.found(finding);
  return shapes;
}
