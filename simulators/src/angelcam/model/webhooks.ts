import { createHash } from 'node:crypto';
import { SignJWT } from 'jose';
import type { SimulatorClock } from '../../kit/clock.ts';
import type { HttpMethod } from './notifications.ts';

export interface Delivery {
  url: string;
  body: string;
  /** The value of `X-Angelcam-Signature`, for a test that replays the request. */
  signature: string;
  /** Null when the receiver gave no answer. */
  status: number | null;
}

/** Ways to make a webhook that a receiver must refuse. */
export interface Tampering {
  /** Sent in place of the body that was signed. */
  sentBody?: string;
  key?: string;
  issuedAtMs?: number;
}

const SIGNATURE_LIFE_SECONDS = 300;
const DELIVERY_TIMEOUT_MS = 5000;

/** Assumed: HS256, `ver` 1, a life of five minutes, and one attempt. */
export class Webhooks {
  readonly #clock: SimulatorClock;
  readonly #inFlight = new Set<AbortController>();

  constructor(clock: SimulatorClock) {
    this.#clock = clock;
  }

  send(methods: HttpMethod[], body: string, tampering: Tampering = {}): Promise<Delivery[]> {
    return Promise.all(methods.map((method) => this.#deliver(method, body, tampering)));
  }

  /** What `send` gives when nothing arrives. */
  lose(methods: HttpMethod[], body: string): Delivery[] {
    return methods.map(({ url }) => ({ url, body, signature: '', status: null }));
  }

  close(): void {
    for (const controller of this.#inFlight) controller.abort();
  }

  async #deliver(method: HttpMethod, signedBody: string, tampering: Tampering): Promise<Delivery> {
    const controller = new AbortController();
    this.#inFlight.add(controller);
    const timer = setTimeout(() => controller.abort(), DELIVERY_TIMEOUT_MS);
    const body = tampering.sentBody ?? signedBody;
    let signature = '';
    try {
      signature = await signWebhook(
        signedBody,
        tampering.key ?? method.signature_private_key,
        tampering.issuedAtMs ?? this.#clock.now(),
      );
      const response = await fetch(method.url, {
        method: method.http_method,
        headers: {
          'content-type': 'application/json',
          'x-angelcam-signature': signature,
          connection: 'close',
        },
        body: method.http_method === 'GET' ? null : body,
        // A redirect could lead off this machine.
        redirect: 'manual',
        signal: controller.signal,
      });
      await response.body?.cancel();
      return { url: method.url, body, signature, status: response.status };
    } catch {
      return { url: method.url, body, signature, status: null };
    } finally {
      clearTimeout(timer);
      this.#inFlight.delete(controller);
    }
  }
}

export function signWebhook(body: string, key: string, issuedAtMs: number): Promise<string> {
  const issuedAt = Math.floor(issuedAtMs / 1000);
  return new SignJWT({ ver: 1, csm: createHash('sha256').update(body).digest('base64') })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setIssuedAt(issuedAt)
    .setNotBefore(issuedAt)
    .setExpirationTime(issuedAt + SIGNATURE_LIFE_SECONDS)
    .sign(Buffer.from(key));
}
