import { DAY_MS, digest, hasCode, type Instant } from '@sightline/base';
import type { Job, Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { listMethods, listRules, saveMethod, saveRule } from '../client/operations.ts';
import type { Mode } from '../client/quota.ts';

/** `shared_incident` is left out: a guest can read neither the sensor nor the event. */
const MESSAGE_TYPES = [
  'my_incident',
  'camera_status_online',
  'camera_status_offline',
  'arrow_status_online',
  'arrow_status_offline',
];

const CHECK_EVERY_MS = DAY_MS;
const NOT_YET = 'The webhook is not registered yet.';

interface Hook {
  url: string;
  key: string;
}

interface Registered {
  methodId: number | null;
  /** Names what was registered. Sealed, since the signing key is part of it. */
  fingerprint: string;
  checkedAt: Instant;
  refusal: string | null;
}

function recordsOf({ services }: AngelcamClient): Records<Registered> {
  return services.records('webhook');
}

/** Makes the next run check with Angelcam, however recent the last check was. */
export async function distrustRegistration(client: AngelcamClient): Promise<void> {
  await recordsOf(client).delete('method');
}

/**
 * Keeps one notification method and its rules at Angelcam. Neither can be deleted there, and a
 * second rule would deliver twice, so what exists is always read first.
 */
export class Registration implements Job {
  readonly name = 'webhooks';
  readonly priority = 'alarm';
  /** Since when this replica, as the owner, has known the webhook to be registered. */
  workingSince: Instant | null = null;
  readonly #client: AngelcamClient;
  /** The webhook to register, or the reason why there can be none. */
  readonly #hook: Hook | string;
  #known: Registered | null = null;

  constructor(client: AngelcamClient) {
    const { webhookSecret: key, baseUrl } = client.config;
    const url = client.services.webhookUrl(baseUrl);
    this.#client = client;
    if (!key) this.#hook = 'The account has no `webhookSecret`.';
    else this.#hook = url ? { url, key } : 'Angelcam cannot reach `publicUrl`.';
  }

  get isWanted(): boolean {
    return typeof this.#hook !== 'string';
  }

  /** What `problem` gives, as the account's owner knows it without asking Redis. */
  get knownProblem(): string | null {
    if (typeof this.#hook === 'string') return this.#hook;
    return this.#known ? this.#known.refusal : NOT_YET;
  }

  /** As the account's owner knows it. */
  readonly mode = (): Mode =>
    typeof this.#hook === 'string' || this.#known?.refusal ? 'polling' : 'webhooks';

  readonly everyMs = (): number =>
    this.#known
      ? Math.max(0, this.#known.checkedAt + CHECK_EVERY_MS - this.#client.services.clock.now())
      : Infinity;

  /** Why no webhooks come, or null when they do. Any replica can tell. */
  async problem(): Promise<string | null> {
    if (typeof this.#hook === 'string') return this.#hook;
    const stored = await recordsOf(this.#client).get('method');
    return stored && this.#isAbout(stored) ? stored.refusal : NOT_YET;
  }

  async run(): Promise<void> {
    if (typeof this.#hook === 'string') return;
    const { services } = this.#client;
    const stored = await recordsOf(this.#client).get('method');
    const isRecent = stored && stored.checkedAt + CHECK_EVERY_MS > services.clock.now();
    if (isRecent && !stored.refusal && this.#isAbout(stored)) {
      this.#known = stored;
      this.workingSince ??= services.clock.now();
      return;
    }

    const modeBefore = this.mode();
    this.#known = {
      ...(await this.#tryToRegister(this.#hook, stored?.methodId ?? null)),
      fingerprint: services.cipher('webhook').seal(this.#fingerprint()),
      checkedAt: services.clock.now(),
    };
    this.workingSince = this.#known.refusal ? null : (this.workingSince ?? services.clock.now());
    await recordsOf(this.#client).set('method', this.#known);
    // The polls are waiting out pauses that were meant for an account with webhooks.
    if (modeBefore === 'webhooks' && this.#known.refusal) {
      await Promise.all([services.wake('directory'), services.wake('catch-up')]);
    }
  }

  /** A refusal is no failure of the account, which then polls. */
  async #tryToRegister(
    hook: Hook,
    earlierId: number | null,
  ): Promise<Pick<Registered, 'methodId' | 'refusal'>> {
    try {
      return { methodId: await this.#register(hook, earlierId), refusal: null };
    } catch (error) {
      if (!hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND')) throw error;
      this.#client.services.logger.warn({ error }, 'Could not register the webhook; will poll');
      return { methodId: earlierId, refusal: error.message };
    }
  }

  async #register({ url, key }: Hook, earlierId: number | null): Promise<number> {
    const client = this.#client;
    const methods = await listMethods(client);
    // Not by name: another installation may serve the same account.
    const existing =
      methods.find((each) => each.url === url) ?? methods.find(({ id }) => id === earlierId);
    const isRight =
      existing?.url === url &&
      existing.http_method === 'POST' &&
      existing.signature_private_key === key;
    const name = `Sightline ${client.config.id}`;
    const wanted = { name, type: 'http', http_method: 'POST', url, signature_private_key: key };
    const { id } = isRight ? existing : await saveMethod(client, wanted, existing?.id);

    const rules = existing ? await listRules(client) : [];
    const ownRules = rules.filter((rule) => rule.notification_method === id);
    for (const type of MESSAGE_TYPES) {
      const hasRule = ownRules.some((rule) => rule.message_type === type);
      if (!hasRule) await saveRule(client, { notification_method: id, message_type: type });
    }
    return id;
  }

  #fingerprint(): string {
    const { baseUrl, spaceId, personalAccessToken, oauth } = this.#client.config;
    return digest([this.#hook, MESSAGE_TYPES, baseUrl, spaceId, personalAccessToken, oauth]);
  }

  #isAbout({ fingerprint }: Registered): boolean {
    return this.#client.services.cipher('webhook').open(fingerprint)?.text === this.#fingerprint();
  }
}
