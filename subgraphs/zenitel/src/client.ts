import {
  openUpstream,
  SightlineError,
  type AccountServices,
  type OpenStream,
} from '@sightline/core';
import { addressOf, urlOf, type Address, type Stream } from './addresses.ts';
import type { ZenitelConfig } from './config.ts';
import { describe } from './rtsp/describe.ts';
import { NotRtspError } from './rtsp/messages.ts';
import { readTracks, type Tracks } from './rtsp/sdp.ts';

const DOCUMENT_TYPE = /^(text\/|application\/(json|xml|xhtml))/i;
const HUNG_UP = /^(ECONNRESET|EPIPE)$/;

export function basicCredentials({ username, password }: ZenitelConfig): string {
  return Buffer.from(`${username}:${password}`).toString('base64');
}

function isHangUp(error: unknown): boolean {
  return error instanceof Error && 'code' in error && HUNG_UP.test(String(error.code));
}

/** Connects to the recorder's two ports, within the budget, and explains what goes wrong. */
export class RecorderClient {
  readonly authorization: string;
  readonly #config: ZenitelConfig;
  readonly #services: AccountServices;

  constructor(config: ZenitelConfig, services: AccountServices) {
    this.authorization = `Basic ${basicCredentials(config)}`;
    this.#config = config;
    this.#services = services;
  }

  address(stream: Stream): Address {
    const port = this.#config.ports[stream.protocol];
    if (port) return addressOf(this.#config.host, port, stream);
    throw this.#services.error('UNSUPPORTED', `The account has no \`${stream.protocol}Port\`.`);
  }

  async openMjpeg(stream: Stream, signal: AbortSignal): Promise<OpenStream> {
    const { budget, http } = this.#services;
    const upstream = {
      url: urlOf(this.address(stream)),
      headers: { authorization: this.authorization, connection: 'close' },
    };
    await budget.take();
    const opened = await openUpstream(http, upstream, signal, (status) =>
      this.refusal(stream, status),
    ).catch((error: unknown) => {
      const isUnanswered = error instanceof SightlineError && isHangUp(error.cause);
      throw isUnanswered ? this.#connectionFailure(error.cause) : error;
    });
    if (!DOCUMENT_TYPE.test(opened.contentType ?? '')) return opened;
    opened.body.destroy();
    throw this.#wrongPort(stream);
  }

  /** Asks what an RTSP stream holds, without starting it. */
  async describe(stream: Stream, signal: AbortSignal): Promise<Tracks> {
    const address = this.address(stream);
    const { budget, http } = this.#services;
    await budget.take();
    const request = { authorization: this.authorization, timeoutMs: http.timeoutMs, signal };
    const reply = await describe(address, request).catch((error: unknown) => {
      signal.throwIfAborted();
      throw error instanceof NotRtspError
        ? this.#wrongPort(stream)
        : this.#connectionFailure(error);
    });
    if (reply.status !== 200) throw this.refusal(stream, reply.status);
    const tracks = readTracks(reply.body);
    if (!tracks) throw this.#wrongPort(stream);
    return tracks;
  }

  /** The manual gives only the 401. The meanings of 404 and 503 are assumed. */
  refusal({ recordingIds }: Stream, status: number): SightlineError {
    const services = this.#services;
    if (status === 401 || status === 403) {
      return services.error(
        'VENDOR_LOGIN_FAILED',
        "The Zenitel recorder refused the login: the user name or password is wrong, or that user has no permission for the device. Check `username` and `password`, and the user's permissions on the recorder.",
      );
    }
    if (status === 404) {
      return services.error(
        'NOT_FOUND',
        recordingIds
          ? 'The Zenitel recorder has no such recording. It may have been deleted there.'
          : 'The Zenitel recorder has no such device. Check its GUID and its protocol.',
      );
    }
    if (status === 503 && !recordingIds) {
      return services.error(
        'DEVICE_OFFLINE',
        'The Zenitel recorder gets no stream from the device. Check its power and network.',
      );
    }
    const answered = `The Zenitel recorder answered with status ${status}.`;
    return status >= 500
      ? services.error('VENDOR_UNAVAILABLE', `${answered} Try again later.`)
      : services.error('VENDOR_REFUSED', `${answered} Check the account's ports and GUIDs.`);
  }

  #connectionFailure(cause: unknown): SightlineError {
    if (!isHangUp(cause)) return this.#services.http.networkFailure(cause);
    return this.#services.error(
      'VENDOR_UNAVAILABLE',
      "The Zenitel recorder closed the connection at once. It may restrict client addresses: add this server's address to its allowed clients (Connection Restriction).",
      { cause },
    );
  }

  #wrongPort({ protocol }: Stream): SightlineError {
    return this.#services.error(
      'VENDOR_BAD_RESPONSE',
      `The Zenitel recorder answered with something other than an ${protocol.toUpperCase()} stream. Check \`host\` and \`${protocol}Port\`.`,
    );
  }
}
