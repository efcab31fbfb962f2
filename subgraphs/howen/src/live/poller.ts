import { hasCode } from '@sightline/base';
import type { Account } from '../client.ts';
import { isRefusal } from '../client/refusals.ts';
import { readAccesses, readLatestReports } from '../client/statuses.ts';
import { readDeviceRows } from '../directory.ts';
import { stateOf, type Access } from '../mapping/access.ts';
import { accessOf } from '../mapping/devices.ts';
import { ignitionOf, reportOf } from '../mapping/fixes.ts';
import { recentTime } from '../mapping/wall-time.ts';
import type { ReportRow } from '../wire/devices.ts';
import type { Intake } from './intake.ts';

/** Asks for the statuses and fixes that the WebSocket would push. Alarms come through catch-up. */
export class Poller {
  readonly #account: Account;
  #hasStatusCall = true;

  constructor(account: Account) {
    this.#account = account;
  }

  async poll(intake: Intake): Promise<void> {
    const { clock, devices } = this.#account.services;
    const askedAt = clock.now();
    const wasOffline = new Set(
      devices.all().flatMap(({ sourceId, status }) => (status.state === 'OFFLINE' ? sourceId : [])),
    );
    const accesses = await this.#readAccesses();
    await intake.accesses(accesses, askedAt);

    // A device that was offline and still is has no new fix.
    const silent = new Set(
      accesses.flatMap(({ sourceId, accessMode }) =>
        wasOffline.has(sourceId) && stateOf(accessMode) === 'OFFLINE' ? sourceId : [],
      ),
    );
    const asked = devices.all().filter(({ sourceId }) => !silent.has(sourceId));
    let failure: Error | undefined;
    let hasAnswer = false;
    for await (const { rows, failures } of readLatestReports(this.#account, asked)) {
      failure ??= failures?.[0]?.error;
      hasAnswer ||= !failures;
      await Promise.all(rows.flatMap((report) => this.#storeFix(intake, ...report) ?? []));
    }
    // One refused device is no problem of the account, and must not slow the polls of the others.
    if (failure && !hasAnswer) throw failure;
  }

  #storeFix(intake: Intake, sourceId: string, report: ReportRow): Promise<void> | null {
    const { config, services } = this.#account;
    const now = services.clock.now();
    const device = services.devices.get(sourceId);
    const at = recentTime(config.timeZone, report.createtime, now);
    if (!device || at === null) return null;
    return intake.fix(device, reportOf(report, at, ignitionOf(report.accState)), now);
  }

  /** The device list has the statuses too, in a much larger reply. */
  async #readAccesses(): Promise<Access[]> {
    const accesses = this.#hasStatusCall ? await this.#tryStatusCall() : null;
    if (accesses) return accesses;
    this.#hasStatusCall = false;
    return (await readDeviceRows(this.#account)).map(({ row }) => accessOf(row));
  }

  /** A server may lack the call, refuse one of its devices, or hold its ids to the manual's 64 characters. */
  async #tryStatusCall(): Promise<Access[] | null> {
    try {
      return await readAccesses(this.#account, this.#account.services.devices.all());
    } catch (error) {
      if (hasCode(error, 'UNSUPPORTED') || isRefusal(error)) return null;
      throw error;
    }
  }
}
