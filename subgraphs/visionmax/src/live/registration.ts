import { badInput, hasCode, MINUTE_MS } from '@sightline/base';
import type { VisionMaxHook, VisionMaxWebhook } from '@sightline/schema';
import type { Job, Records } from '@sightline/vendor';
import type { Call, VisionMaxClient } from '../client.ts';
import { readList } from '../client/pages.ts';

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
  #isIncomplete = false;

  constructor(client: VisionMaxClient) {
    this.#client = client;
    this.#hooks =
      client.config.portal === 'master' ? [...FLEET_HOOKS, 'DEVICE_PROVISIONED'] : FLEET_HOOKS;
    this.#leftAlone = client.services.records('hooks left alone');
  }

  /** Whether some news reaches Sightline only if it asks. */
  get isPolling(): boolean {
    return !this.#isWanted || this.#isIncomplete;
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
    try {
      const missing = (await this.list()).filter(({ reachesSightline }) => !reachesSightline);
      const leftAlone = await this.#leftAlone.all();
      for (const { hook } of missing.filter((each) => !leftAlone.has(each.hook))) {
        await this.#client.data('WEBHOOK_SUBSCRIBE', this.#callFor(hook, url));
      }
      this.#isIncomplete = missing.some(({ hook }) => leftAlone.has(hook));
    } catch (error) {
      this.#isIncomplete = true;
      if (!hasCode(error, 'VENDOR_REFUSED')) throw error;
      const advice = 'Sightline polls instead. Check `publicUrl`, or set `webhooks: false`.';
      throw this.#client.services.error(error.code, `${error.message} ${advice}`);
    }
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
