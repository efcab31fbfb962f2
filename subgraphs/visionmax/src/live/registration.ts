import { badInput, hasCode, MINUTE_MS, type Instant, type SightlineError } from '@sightline/base';
import type { VisionMaxHook, VisionMaxWebhook } from '@sightline/schema';
import type { Job, Records } from '@sightline/vendor';
import type { Call, VisionMaxClient } from '../client.ts';
import { readList } from '../client/pages.ts';
import { isFailureOfOnePart } from '../client/refusals.ts';

const FLEET_HOOKS: VisionMaxHook[] = [
  'EVENT_TRIGGERED',
  'TRIP_STARTED',
  'TRIP_FINISHED',
  'GPS_UPDATE',
  'ASSET_UPLOADED',
  'TASK_UPDATE',
  'DEVICE_STATUS_UPDATE',
];

/** Keeps the vendor's webhooks pointed at Sightline, but for those that an administrator has moved. */
export class Registration {
  readonly #client: VisionMaxClient;
  readonly #hooks: VisionMaxHook[];
  readonly #leftAlone: Records<true>;
  /** Known to the owner only, which is also the one to poll. */
  #hasMissingHook = false;
  #eventsPushedSince: Instant | null = null;

  constructor(client: VisionMaxClient) {
    this.#client = client;
    this.#hooks =
      client.config.portal === 'master' ? [...FLEET_HOOKS, 'DEVICE_PROVISIONED'] : FLEET_HOOKS;
    this.#leftAlone = client.services.records('hooks left alone');
  }

  get isIncomplete(): boolean {
    return !this.#isWanted || this.#hasMissingHook;
  }

  /** Null unless the hook for events was last seen to point at Sightline. */
  get eventsPushedSince(): Instant | null {
    return this.#eventsPushedSince;
  }

  job(): Job {
    return { name: 'webhooks', everyMs: 10 * MINUTE_MS, run: () => this.#register() };
  }

  async list(): Promise<VisionMaxWebhook[]> {
    const urls = new Map<string, string | null>();
    for (const fleetId of new Set(this.#hooks.map((hook) => this.#subscriber(hook)))) {
      const rows = await readList(this.#client, {
        operation: 'WEBHOOK_LIST',
        row: this.#client.shapes.webhook,
        callAt: () => ({ fleetId }),
      });
      for (const { row } of rows) urls.set(`${fleetId} ${row.hook_name}`, row.url);
    }
    return this.#hooks.map((hook) =>
      this.#describe(hook, urls.get(`${this.#subscriber(hook)} ${hook}`) ?? null),
    );
  }

  async subscribe(hook: VisionMaxHook, chosenUrl?: string | null): Promise<VisionMaxWebhook> {
    const url = chosenUrl ?? this.#ownUrl;
    if (url === null) {
      throw badInput("VisionMax cannot reach Sightline's `publicUrl`. Change that, or give `url`.");
    }
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw badInput('`url` must be a URL that starts with http:// or https://.');
    }
    await this.#client.data('WEBHOOK_SUBSCRIBE', this.#callFor(hook, url));
    return this.#remember(hook, url);
  }

  async unsubscribe(hook: VisionMaxHook): Promise<VisionMaxWebhook> {
    await this.#client.data('WEBHOOK_UNSUBSCRIBE', this.#callFor(hook));
    return this.#remember(hook, null);
  }

  get #ownUrl(): string | null {
    return this.#client.services.webhookUrl(this.#client.config.baseUrl);
  }

  get #isWanted(): boolean {
    return this.#client.config.webhooks && this.#ownUrl !== null;
  }

  async #register(): Promise<void> {
    const url = this.#ownUrl;
    if (!this.#isWanted || url === null) return;
    const { clock } = this.#client.services;
    try {
      const { missing, refusal } = await this.#subscribeMissing(url);
      this.#hasMissingHook = missing.size > 0;
      this.#eventsPushedSince = missing.has('EVENT_TRIGGERED')
        ? null
        : (this.#eventsPushedSince ?? clock.now());
      if (refusal) throw refusal;
    } catch (error) {
      this.#hasMissingHook = true;
      if (!isFailureOfOnePart(error)) throw error;
      // Polling takes over, so the account stays CONNECTED.
      const advice = 'Sightline polls instead. Check `publicUrl`, or set `webhooks: false`.';
      throw this.#client.services.error('VENDOR_REFUSED', `${error.message} ${advice}`);
    }
  }

  /** Gives the hooks that are still missing. One that is refused does not stop the others. */
  async #subscribeMissing(
    url: string,
  ): Promise<{ missing: Set<VisionMaxHook>; refusal: SightlineError | undefined }> {
    const elsewhere = (await this.list()).filter(({ reachesSightline }) => !reachesSightline);
    const missing = new Set(elsewhere.map(({ hook }) => hook));
    const leftAlone = await this.#leftAlone.all();
    let refusal: SightlineError | undefined;
    for (const { hook } of elsewhere.filter((each) => !leftAlone.has(each.hook))) {
      try {
        await this.#client.data('WEBHOOK_SUBSCRIBE', this.#callFor(hook, url));
        missing.delete(hook);
      } catch (error) {
        if (!hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND')) throw error;
        refusal ??= error;
      }
    }
    return { missing, refusal };
  }

  async #remember(hook: VisionMaxHook, url: string | null): Promise<VisionMaxWebhook> {
    const webhook = this.#describe(hook, url);
    if (webhook.reachesSightline) await this.#leftAlone.delete(hook);
    else await this.#leftAlone.set(hook, true);
    await this.#client.services.wake('webhooks');
    return webhook;
  }

  #describe(hook: VisionMaxHook, url: string | null): VisionMaxWebhook {
    return { hook, url, reachesSightline: url !== null && url === this.#ownUrl };
  }

  #callFor(hook: VisionMaxHook, url?: string): Call {
    const { names, services } = this.#client;
    if (!this.#hooks.includes(hook)) {
      throw services.error('UNSUPPORTED', `${hook} needs an account with \`portal: master\`.`);
    }
    const json = names.write('webhook', { hook_name: hook, url });
    return { fleetId: this.#subscriber(hook), json };
  }

  /** A master that serves one fleet subscribes as that fleet, so that its other accounts keep theirs. */
  #subscriber(hook: VisionMaxHook): number | undefined {
    return hook === 'DEVICE_PROVISIONED' ? undefined : this.#client.config.fleetId;
  }
}
