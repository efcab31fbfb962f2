import { quoted } from '@sightline/base';
import type { AccountServices, Login } from '@sightline/vendor';
import type { TongjiAiConfig } from '../config.ts';
import { presignReply } from '../wire.ts';
import { createLogin, type Token } from './login.ts';
import { post } from './post.ts';

/** The API that gives a clip's download link. Nothing else needs the login. */
export class ClipApi {
  readonly #url: string;
  readonly #services: AccountServices;
  readonly #login: Login<Token>;

  constructor(config: TongjiAiConfig, services: AccountServices) {
    this.#url = config.presignUrl;
    this.#services = services;
    this.#login = createLogin(config, services);
  }

  /** Asks the vendor only when no usable token is stored. */
  async ensureLogin(): Promise<void> {
    await this.#login.token();
  }

  /** A URL that grants this one clip, for a while. */
  async presign(sourceId: string, clipName: string): Promise<string> {
    const services = this.#services;
    const operation = 'clip link';
    const request = { operation, url: this.#url, json: { device: sourceId, recFile: clipName } };
    // Nothing documented tells a stale token from another failure, so any gets one new token.
    const answer = await this.#login.use(
      (token) => post(services, { ...request, headers: { token: token.value } }),
      ({ success }) => !success,
      operation,
    );
    if (!answer.success) {
      throw services.error(
        'VENDOR_REFUSED',
        `TongjiAI gave no link for clip ${quoted(clipName)} (${answer.reason}). Check that the clip still exists.`,
      );
    }
    return services.wire.reply(presignReply, answer.body, operation).presignedUrl;
  }
}
