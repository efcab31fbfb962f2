import { SightlineError } from '@sightline/base';
import { openUpstream, type AccountServices, type OpenStream } from '@sightline/vendor';
import { addressOf, urlOf, type Address, type Stream } from './client/addresses.ts';
import { Login } from './client/login.ts';
import {
  foreignTrack,
  isHangUp,
  refusal,
  restrictedAddress,
  wrongPort,
} from './client/refusals.ts';
import type { RtspAccess } from './client/rtsp/access.ts';
import { describe } from './client/rtsp/describe.ts';
import { ForeignUrlError, startLoginProxy } from './client/rtsp/login-proxy.ts';
import { NotRtspError } from './client/rtsp/messages.ts';
import { RtpWatcher, type TrackKind } from './client/rtsp/rtp.ts';
import { readTracks, type Tracks } from './client/rtsp/sdp.ts';
import type { ZenitelConfig } from './config.ts';

/** What becomes of a player's connection to the recorder. */
interface PlayerEvents {
  /** The recorder has refused a request. Whether that is the end is up to the player. */
  refused(error: SightlineError): void;
  failed(error: SightlineError): void;
  /** Of two described tracks, only this one has come. */
  flowsAlone(kind: TrackKind): void;
}

const DOCUMENT_TYPE = /^(text\/|application\/(json|xml|xhtml))/i;

/** Stands for a 401 that asks for another kind of login. */
const CHALLENGED = new Error('The recorder asks for Digest.');

/** Connects to the recorder's two ports, within the budget. Only it knows the password. */
export class RecorderClient {
  readonly #config: ZenitelConfig;
  readonly #services: AccountServices;

  constructor(config: ZenitelConfig, services: AccountServices) {
    this.#config = config;
    this.#services = services;
  }

  /** It holds no credential. */
  urlOf(stream: Stream): string {
    return urlOf(this.#addressOf(stream));
  }

  async openMjpeg(stream: Stream, signal: AbortSignal): Promise<OpenStream> {
    const services = this.#services;
    const address = this.#addressOf(stream);
    const login = new Login(this.#config);
    function open(isFirst: boolean): Promise<OpenStream> {
      const headers = {
        authorization: login.headerFor('GET', address.target),
        connection: 'close',
      };
      return openUpstream(
        services.http,
        { url: urlOf(address), headers },
        signal,
        (status, given) => {
          const isChallenge =
            isFirst && status === 401 && login.accept([given['www-authenticate'] ?? '']);
          return isChallenge ? CHALLENGED : refusal(services, stream, status);
        },
      );
    }

    await services.budget.take();
    const opened = await open(true)
      .catch((error: unknown) => (error === CHALLENGED ? open(false) : Promise.reject(error)))
      .catch((error: unknown) => {
        const isUnanswered = error instanceof SightlineError && isHangUp(error.cause);
        throw isUnanswered ? restrictedAddress(services, error.cause) : error;
      });
    if (!DOCUMENT_TYPE.test(opened.contentType ?? '')) return opened;
    opened.body.destroy();
    throw wrongPort(services, stream);
  }

  /** Asks what an RTSP stream holds, without starting it. */
  async describe(stream: Stream, signal: AbortSignal): Promise<Tracks> {
    const services = this.#services;
    const access = this.#rtspAccess(stream, signal);
    await services.budget.take();
    const reply = await describe(access).catch((error: unknown) => {
      signal.throwIfAborted();
      if (error instanceof NotRtspError) throw wrongPort(services, stream);
      if (isHangUp(error)) throw restrictedAddress(services, error);
      throw services.http.networkFailure(error);
    });
    if (reply.status !== 200) throw refusal(services, stream, reply.status);
    const tracks = readTracks(reply.body);
    if (!tracks) throw wrongPort(services, stream);
    return tracks;
  }

  /** A loopback URL at which one player gets the RTSP stream with no login, until the signal aborts. */
  async offerToPlayer(
    stream: Stream,
    tracks: Tracks,
    signal: AbortSignal,
    events: PlayerEvents,
  ): Promise<string> {
    const services = this.#services;
    const access = this.#rtspAccess(stream, signal);
    await services.budget.take();
    return startLoginProxy(access, {
      packets: new RtpWatcher(tracks, (kind) => events.flowsAlone(kind)),
      refused: (status) => events.refused(refusal(services, stream, status)),
      failed(cause) {
        if (cause instanceof ForeignUrlError) events.failed(foreignTrack(services));
        else events.failed(services.http.networkFailure(cause));
      },
    });
  }

  #rtspAccess(stream: Stream, signal: AbortSignal): RtspAccess {
    const address = this.#addressOf(stream);
    return {
      address,
      connect: () => this.#services.http.openSocket(address.host, address.port),
      login: new Login(this.#config),
      timeoutMs: this.#services.http.timeoutMs,
      signal,
    };
  }

  #addressOf(stream: Stream): Address {
    const port = this.#config.ports[stream.protocol];
    if (port) return addressOf(this.#config.host, port, stream);
    throw this.#services.error('UNSUPPORTED', `The account has no \`${stream.protocol}Port\`.`);
  }
}
