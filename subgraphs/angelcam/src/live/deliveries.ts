import { hasCode, MINUTE_MS, type Instant } from '@sightline/base';
import type { Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { readPage } from '../client/pages.ts';
import { wireIncident, wireTime } from '../wire.ts';
import { distrustRegistration } from './registration.ts';
import { SENSORS_JOB } from './sensors.ts';

const FAULTS = {
  untimely:
    "Angelcam's last webhook was refused as expired or not yet valid. Check this machine's clock.",
  unreadable: "Angelcam's last webhook could not be read. The log has the reason.",
  silent:
    'Angelcam lists incidents for which no webhook came. Check that it can reach `publicUrl`.',
};
type Fault = keyof typeof FAULTS;

const LONGEST_DELIVERY_MS = MINUTE_MS;

/** Whether a webhook that is registered also works. Any replica notes it, and the owner reads it. */
export class Deliveries {
  /** As of the last `refresh`. The next webhook that is taken ends it. */
  problem: string | null = null;
  readonly #client: AngelcamClient;
  readonly #takenAt: Records<Instant>;
  readonly #fault: Records<Fault>;
  #checkedUntil: Instant = 0;

  constructor(client: AngelcamClient) {
    this.#client = client;
    this.#takenAt = client.services.records('webhook-taken-at');
    this.#fault = client.services.records('webhook-fault');
  }

  async noteTaken(): Promise<void> {
    const { services } = this.#client;
    await this.#takenAt.set('last', services.clock.now());
    if (await this.#fault.delete('last')) await services.wake(SENSORS_JOB);
  }

  async noteFault(fault: Fault): Promise<void> {
    if ((await this.#fault.get('last')) === fault) return;
    await this.#fault.set('last', fault);
    await this.#client.services.wake(SENSORS_JOB);
  }

  async refresh(): Promise<void> {
    const fault = await this.#fault.get('last');
    this.problem = fault && FAULTS[fault];
  }

  /** After a time without any webhook, one call tells a quiet site from one that is not heard. */
  async checkSilence(registeredAt: Instant): Promise<void> {
    const client = this.#client;
    const from = Math.max(this.#checkedUntil, registeredAt);
    const to = client.services.clock.now() - LONGEST_DELIVERY_MS;
    if (from >= to) return;
    const wasHeard = ((await this.#takenAt.get('last')) ?? 0) >= from;
    if (!wasHeard && !this.problem && (await this.#hasIncidents(from, to))) {
      await this.noteFault('silent');
      // Somebody may have removed a rule.
      await distrustRegistration(client);
      await client.services.wake('webhooks');
    }
    this.#checkedUntil = to;
  }

  async #hasIncidents(from: Instant, to: Instant): Promise<boolean> {
    const query = { limit: 1, start: wireTime(from), end: wireTime(to) };
    const call = { operation: 'incident list', path: 'rts/incidents/', query };
    try {
      return (await readPage(this.#client, wireIncident, call)).rows.length > 0;
    } catch (error) {
      // An older login lacks the scope.
      if (hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND')) return false;
      throw error;
    }
  }
}
