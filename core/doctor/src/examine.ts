import { hasCode, SightlineError, withScope } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { accountKey } from '@sightline/store';
import {
  Skip,
  skipped,
  type Check,
  type Finding,
  type Progress,
  type Verdict,
} from '@sightline/vendor';
import { judgeCertificate } from './certificate-check.ts';
import { AccountCheckContext } from './check-context.ts';
import { commonChecks, listDevices, type CheckedAccount } from './common-checks.ts';
import { DoctorServices, type DoctorTarget } from './services.ts';
import { judgeShapes } from './shapes/judge.ts';
import type { ReplyShape } from './shapes/reader.ts';

/** Whether a replica on this Redis owns the account, or stands ready to. */
export async function isAccountServed({ store }: Platform, accountId: string): Promise<boolean> {
  const keys = [accountKey(accountId, 'lease'), accountKey(accountId, 'candidates')];
  return (await store.run((redis) => redis.exists(keys))) > 0;
}

function explain(title: string, error: unknown): Finding {
  if (error instanceof Skip || hasCode(error, 'UNSUPPORTED', 'DEVICE_OFFLINE')) {
    return { title, ...skipped(error.message) };
  }
  if (error instanceof SightlineError) {
    const isLogin = error.code === 'VENDOR_LOGIN_FAILED';
    return { title: isLogin ? 'Login' : title, outcome: 'failed', detail: error.message };
  }
  return { title, outcome: 'failed', detail: `The check could not be made: ${String(error)}` };
}

/** False if the check failed by a throw. */
async function attempt(
  check: Check,
  { services }: CheckedAccount,
  progress: Progress,
): Promise<boolean> {
  const { title } = check;
  progress.begin(title);
  try {
    const result = await services.budget.retrying(() => check.run());
    const verdict: Verdict =
      typeof result === 'string' ? { outcome: 'ok', detail: result } : result;
    progress.found({ title, ...verdict });
    return true;
  } catch (error) {
    const finding = explain(title, error);
    progress.found(finding);
    return finding.outcome !== 'failed';
  }
}

async function runChecks(checked: CheckedAccount, progress: Progress): Promise<void> {
  async function attemptAll(checks: Check[]): Promise<boolean> {
    const passed: boolean[] = [];
    for (const check of checks) passed.push(await attempt(check, checked, progress));
    return !passed.includes(false);
  }

  const plan = checked.connection.doctor?.(checked.context) ?? {};
  const deviceList = { title: 'Device list', run: () => listDevices(checked) };
  const mayGoOn = (await attemptAll([deviceList])) && (await attemptAll(plan.first ?? []));
  if (!mayGoOn) {
    progress.found({ title: 'Other checks', ...skipped('They depend on what has failed.') });
    return;
  }
  // The first checks may have brought statuses, by which the others choose a device.
  await checked.services.devices.current();
  await attemptAll([...commonChecks(checked, plan), ...(plan.last ?? [])]);
}

/** Tells `progress` what works for one account, and gives the shapes of the replies. */
export async function examineAccount(target: DoctorTarget): Promise<ReplyShape[]> {
  const { vendor, config, scratch, serverState, progress } = target;
  const account = scratch.accounts.get(config.id);
  if (!account) throw new Error(`The platform was started without account ${config.id}.`);
  const services = new DoctorServices(target, account);
  const connection = vendor.connect(config, services);
  const context = new AccountCheckContext(services, serverState === 'running');
  // Beside a server, doctor gets one caller's share of the quota.
  const callerId = context.isServerRunning ? 'sightline doctor' : undefined;
  try {
    await withScope({ priority: 'interactive', callerId }, () =>
      runChecks({ config, services, connection, context }, progress),
    );
    for (const [authority, met] of await services.http.inspectCertificates()) {
      progress.found({ title: 'Certificate', ...judgeCertificate(authority, met) });
    }
  } finally {
    await connection.close?.();
    await services.close();
  }
  const shapes = services.wire.shapes(scratch.secrets);
  for (const finding of judgeShapes(shapes, services.wire.omissions)) progress.found(finding);
  return shapes;
}
