import type { Socket } from 'node:net';
import { type ErrorStatus, type Source } from './recorder.ts';
import { RtpSender } from './rtp.ts';
import type { RtspReply, RtspRequest } from './rtsp-messages.ts';
import { RtspSession, SESSION_TIMEOUT_SECONDS, type RtspParts } from './rtsp-session.ts';
import { soundTrackOf, trackOf } from './tracks.ts';

// Assumed: the manual gives only the URLs and the login. The rest is RFC 2326, with one track
// unless a fault gives a camera sound.
const METHODS = ['OPTIONS', 'DESCRIBE', 'SETUP', 'PLAY', 'TEARDOWN', 'GET_PARAMETER'];
const CONTROL = 'trackID=0';
const SOUND_CONTROL = 'trackID=1';

function rangeOf({ durationMs }: Source): string {
  return durationMs === Infinity ? 'npt=now-' : `npt=0-${durationMs / 1000}`;
}

/** Answers the requests of one connection, which carries one session at a time. */
export class RtspConnection {
  readonly #parts: RtspParts;
  readonly #socket: Socket;
  #session: RtspSession | undefined;
  #trackUri = '';

  constructor(parts: RtspParts, socket: Socket) {
    this.#parts = parts;
    this.#socket = socket;
    socket.on('close', () => this.#session?.end());
  }

  answer(request: RtspRequest): RtspReply {
    const { method, target, uri, headers } = request;
    if (!headers.cseq) return this.#refuse(request, 400);
    if (!METHODS.includes(method)) return { status: 501 };
    // Assumed: OPTIONS needs no login, so it proves nothing about a password or a device.
    const needsLogin = method !== 'OPTIONS';
    const { recorder } = this.#parts;
    const attempt = {
      target: `${target} ${method}`,
      method,
      uri,
      authorization: headers.authorization,
    };
    if (needsLogin && !recorder.authenticates({ ...attempt, rtspSocket: this.#socket })) {
      return this.#refuse(request, 401);
    }

    const sessionId = headers.session?.split(';')[0];
    const session = sessionId === undefined ? undefined : this.#session;
    if (sessionId !== session?.id) return { status: 454 };
    session?.keepAlive();

    switch (method) {
      case 'OPTIONS':
        return { status: 200, headers: { Public: METHODS.join(', ') } };
      case 'DESCRIBE':
        return this.#describe(request);
      case 'SETUP':
        return this.#setUp(request);
      case 'PLAY':
        return session ? this.#play(session) : { status: 454 };
      case 'TEARDOWN':
        return session ? this.#tearDown(session) : { status: 454 };
      default:
        return { status: 200, headers: session && { Session: session.id } };
    }
  }

  #refuse({ target, method }: RtspRequest, status: ErrorStatus): RtspReply {
    if (status !== 401) return { status };
    const challenge = this.#parts.recorder.challenge(`${target} ${method}`, this.#socket);
    return { status, headers: { 'WWW-Authenticate': challenge } };
  }

  #describe(request: RtspRequest): RtspReply {
    const { uri, target } = request;
    const source = this.#parts.recorder.resolve('rtsp', target);
    if (typeof source === 'number') return this.#refuse(request, source);
    const isElsewhere = this.#parts.recorder.rtspQuirk === 'tracks-elsewhere';
    const control = isElsewhere ? new URL(`/tracks/${CONTROL}`, uri).href : CONTROL;
    const sound = soundTrackOf(source.device, this.#parts.recorder.faults, target);
    const sdp = [
      'v=0',
      'o=- 0 0 IN IP4 127.0.0.1',
      `s=${source.device.id}`,
      'c=IN IP4 0.0.0.0',
      't=0 0',
      'a=control:*',
      `a=range:${rangeOf(source)}`,
      ...trackOf(source.device).sdp,
      `a=control:${control}`,
      ...(sound ? [...sound.sdp, `a=control:${SOUND_CONTROL}`] : []),
    ];
    return {
      status: 200,
      headers: { 'Content-Base': `${uri}/`, 'Content-Type': 'application/sdp' },
      body: `${sdp.join('\r\n')}\r\n`,
    };
  }

  #setUp(request: RtspRequest): RtspReply {
    const { uri, target, headers } = request;
    const sound =
      this.#session &&
      soundTrackOf(this.#session.source.device, this.#parts.recorder.faults, target);
    if (this.#session && !sound) return { status: 455 };
    // Players append the control to the base as text, so it follows a recording's playback id.
    const suffix = `/${sound ? SOUND_CONTROL : CONTROL}`;
    if (!target.endsWith(suffix)) return this.#refuse(request, 404);
    const source = this.#parts.recorder.resolve('rtsp', target.slice(0, -suffix.length));
    if (typeof source === 'number') return this.#refuse(request, source);

    const offer = headers.transport?.split(/,\s*/).find((each) => each.startsWith('RTP/AVP/TCP'));
    if (!offer || this.#parts.recorder.rtspQuirk === 'udp-only') return { status: 461 };
    const rtp = Number(/interleaved=(\d+)/.exec(offer)?.[1] ?? 0);
    const channels = { rtp, rtcp: rtp + 1 };
    if (channels.rtcp > 0xff) return { status: 461 };

    if (this.#session && sound) {
      this.#session.soundSender = new RtpSender(sound, channels);
    } else {
      this.#session = new RtspSession(this.#parts, this.#socket, source, channels);
      this.#trackUri = uri;
    }
    return {
      status: 200,
      headers: {
        Session: `${this.#session.id};timeout=${SESSION_TIMEOUT_SECONDS}`,
        Transport: `RTP/AVP/TCP;unicast;interleaved=${channels.rtp}-${channels.rtcp}`,
      },
    };
  }

  /** Range and Scale are ignored: the manual offers neither over RTSP. */
  #play(session: RtspSession): RtspReply {
    session.play();
    const { firstSequence, firstTimestamp } = session.sender;
    return {
      status: 200,
      headers: {
        Session: session.id,
        Range: rangeOf(session.source),
        'RTP-Info': `url=${this.#trackUri};seq=${firstSequence};rtptime=${firstTimestamp}`,
      },
    };
  }

  #tearDown(session: RtspSession): RtspReply {
    session.end();
    this.#session = undefined;
    return { status: 200 };
  }
}
