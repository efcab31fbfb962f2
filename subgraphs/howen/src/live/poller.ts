import { hasCode } from '@sightline/base';
import type { Account } from '../client.ts';
import { readAccesses, readLatestReports } from '../client/statuses.ts';
import { readDeviceRows } from '../directory.ts';
import type { Access } from '../mapping/access.ts';
import { accessOf } from '../mapping/devices.ts';
import { ignitionOf, reportOf } from '../mapping/fixes.ts';
import { recentTime } from '../mapping/wall-time.ts';
import type { Intake } from './intake.ts';

/** Asks for the statuses and fixes that the WebSocket would push. Alarms come through catch-up. */
export class Poller {
  readonly #account: Account;
  #hasStatusCall = true;

  constructor(account: Account) {
    this.#account = account;
  }

  async poll(intake: Intake): Promise<void> {
    const { config, services } = this.#account;
    const { clock, devices } = services;
    const askedAt = clock.now();
    await intake.accesses(await this.#readAccesses(), askedAt);

    const reports = await readLatestReports(this.#account, devices.all());
    const now = clock.now();
    const writes = reports.flatMap(([sourceId, report]) => {
      const device = devices.get(sourceId);
      const at = recentTime(config.timeZone, report.createtime, now);
      const position = at === null ? null : reportOf(report, at, ignitionOf(report.accState));
      return device && position ? (intake.fix(device, position, now) ?? []) : [];
    });
    await Promise.all(writes);
  }

  /** The device list has the statuses too, in a much larger reply. */
  async #readAccesses(): Promise<Access[]> {
    const accesses = this.#hasStatusCall ? await this.#tryStatusCall() : null;
    if (accesses) return accesses;
    this.#hasStatusCall = false;
    return (await readDeviceRows(this.#account)).map(({ row }) => accessOf(row));
  }

  /** A server may lack the call, or hold its ids to the manual's 64 characters. */
  async #tryStatusCall(): Promise<Access[] | null> {
    try {
      return await readAccesses(this.#account, this.#account.services.devices.all());
    } catch (error) {
      if (hasCode(error, 'UNSUPPORTED', 'VENDOR_REFUSED')) return null;
      throw error;
    }
  }
}
