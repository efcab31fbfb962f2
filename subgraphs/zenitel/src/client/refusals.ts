// Turns the recorder's error replies, on either port, into errors that name the cause.
import { codeOf, type SightlineError } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { Stream } from './addresses.ts';

const HUNG_UP = /^(ECONNRESET|EPIPE)$/;
const UNSUPPORTED_TRANSPORT = 461;

/** The manual gives only the 401. The meanings of 404 and 503 are assumed. */
export function refusal(services: AccountServices, stream: Stream, status: number): SightlineError {
  const isLive = stream.recordingIds === undefined;
  if (status === 401 || status === 403) {
    return services.error(
      'VENDOR_LOGIN_FAILED',
      "The Zenitel recorder refused the login: the user name or password is wrong, or that user has no permission for the device. Check `username` and `password`, and the user's permissions on the recorder.",
    );
  }
  if (status === 404) {
    return services.error(
      'NOT_FOUND',
      isLive
        ? 'The Zenitel recorder has no such device. Check its GUID and its protocol.'
        : 'The Zenitel recorder has no such recording. It may have been deleted there.',
    );
  }
  if (status === 503 && isLive) {
    return services.error(
      'DEVICE_OFFLINE',
      'The Zenitel recorder gets no stream from the device. Check its power and network.',
    );
  }
  if (status === UNSUPPORTED_TRANSPORT) {
    return services.error(
      'VENDOR_REFUSED',
      'The Zenitel recorder does not send RTP over TCP, which conversion needs. Open the RTSP link in a native player.',
    );
  }
  const answered = `The Zenitel recorder answered with status ${status}.`;
  return status >= 500
    ? services.error('VENDOR_UNAVAILABLE', `${answered} Try again later.`)
    : services.error('VENDOR_REFUSED', `${answered} Check the account's ports and GUIDs.`);
}

export function isHangUp(error: unknown): boolean {
  return HUNG_UP.test(codeOf(error));
}

/** For a connection that was closed before any answer. */
export function restrictedAddress(services: AccountServices, cause: unknown): SightlineError {
  return services.error(
    'VENDOR_UNAVAILABLE',
    "The Zenitel recorder closed the connection at once. It may restrict client addresses: add this server's address to its allowed clients (Connection Restriction).",
    { cause },
  );
}

export function wrongPort(services: AccountServices, { protocol }: Stream): SightlineError {
  return services.error(
    'VENDOR_BAD_RESPONSE',
    `The Zenitel recorder answered with something other than an ${protocol.toUpperCase()} stream. Check \`host\` and \`${protocol}Port\`.`,
  );
}

export function foreignTrack(services: AccountServices): SightlineError {
  return services.error(
    'VENDOR_BAD_RESPONSE',
    "The Zenitel recorder names a track outside the stream's URL, where Sightline does not send the login. Open the RTSP link in a native player.",
  );
}
