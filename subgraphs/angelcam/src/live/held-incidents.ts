// A webhook waits here while only Angelcam can tell whether a poll has announced its incident.
import { SECOND_MS, type Instant } from '@sightline/base';
import type { Job, Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import type { IncidentWebhook, Incidents } from './incidents.ts';

interface Held {
  webhook: IncidentWebhook;
  raw: unknown;
  heldAt: Instant;
  dueAt: Instant;
}

const JOB = 'held-incidents';
const FIRST_WAIT_MS = 5 * SECOND_MS;
const LONGEST_HOLD_MS = 40 * SECOND_MS;

function heldOf({ services }: AngelcamClient): Records<Held> {
  return services.records('incidents-held');
}

export async function holdIncident(
  client: AngelcamClient,
  webhook: IncidentWebhook,
  raw: unknown,
): Promise<void> {
  const held = heldOf(client);
  const heldAt = client.services.clock.now();
  if (!(await held.get(webhook.id))) {
    await held.set(webhook.id, { webhook, raw, heldAt, dueAt: heldAt + FIRST_WAIT_MS });
  }
  await client.services.wake(JOB);
}

/** The replica that held an incident may have died before it could tell the owner. */
export async function wakeForHeldIncidents(client: AngelcamClient): Promise<void> {
  if ((await heldOf(client).all()).size > 0) await client.services.wake(JOB);
}

/** Tries each held incident again, at growing intervals. The last try announces it in any case. */
export class HeldIncidentsJob implements Job {
  readonly name = JOB;
  readonly priority = 'alarm';
  readonly #client: AngelcamClient;
  readonly #incidents: Incidents;
  #dueAt: Instant = Infinity;

  constructor(client: AngelcamClient, incidents: Incidents) {
    this.#client = client;
    this.#incidents = incidents;
  }

  readonly everyMs = (): number => Math.max(0, this.#dueAt - this.#client.services.clock.now());

  async run(): Promise<void> {
    const all = await heldOf(this.#client).all();
    const dueTimes = await Promise.all([...all.values()].map((held) => this.#tryIfDue(held)));
    this.#dueAt = dueTimes.reduce((a, b) => Math.min(a, b), Infinity);
  }

  /** Gives the time of the next try. */
  async #tryIfDue(held: Held): Promise<Instant> {
    const { webhook, raw, heldAt } = held;
    const now = this.#client.services.clock.now();
    if (held.dueAt > now) return held.dueAt;
    const lastAt = heldAt + LONGEST_HOLD_MS;
    if (await this.#incidents.announce(webhook, raw, { mayWait: now < lastAt })) {
      await heldOf(this.#client).delete(webhook.id);
      return Infinity;
    }
    const dueAt = Math.min(now + (now - heldAt), lastAt);
    await heldOf(this.#client).set(webhook.id, { ...held, dueAt });
    return dueAt;
  }
}
