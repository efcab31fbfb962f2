import { SightlineError } from '../errors.ts';
import { codeOf } from '../system-errors.ts';
import { FingerprintError } from './dialer.ts';
import { ProxyError } from './proxies.ts';

interface NetworkCause {
  advice: string;
  /** The request cannot have reached the server. */
  beforeSending?: true;
}

const CAUSES: (NetworkCause & { codes: RegExp })[] = [
  {
    codes: /^(ENOTFOUND|EAI_AGAIN)$/,
    advice: "its host name is unknown. Check the account's addresses",
    beforeSending: true,
  },
  {
    codes: /^ECONNREFUSED$/,
    advice: "the connection was refused. Check the account's addresses and ports",
    beforeSending: true,
  },
  {
    codes: /^(EHOSTUNREACH|ENETUNREACH)$/,
    advice: 'there is no route to it. Check the network',
    beforeSending: true,
  },
  {
    codes: /^(UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT.*|.*SELF_SIGNED_CERT.*)$/,
    advice:
      "its TLS chain is incomplete or private. Put the missing certificates in the account's `caFile`, or trust this one by its `certificateFingerprint`",
    beforeSending: true,
  },
  {
    codes: /CERT/,
    advice:
      "its TLS certificate has expired or is for another name. To trust it all the same, set the account's `certificateFingerprint`",
    beforeSending: true,
  },
  {
    codes: /^(EPROTO|ERR_SSL_.*)$/,
    advice: 'the TLS handshake failed. Check whether that port speaks TLS',
  },
  { codes: /^ETIMEDOUT$/, advice: 'it did not answer in time. Try again, or raise `timeoutMs`' },
  { codes: /^(ECONNRESET|EPIPE)$/, advice: 'it closed the connection. Try again' },
];

/** What the dialer had to say, which HTTP clients wrap in an error of their own. */
export function dialProblemOf(error: unknown): string | undefined {
  const found = [error, error instanceof Error && error.cause].find(
    (each) => each instanceof ProxyError || each instanceof FingerprintError,
  );
  return found?.message;
}

function causeOf(error: unknown): NetworkCause | undefined {
  const advice = dialProblemOf(error);
  if (advice) return { advice, beforeSending: true };
  return CAUSES.find(({ codes }) => codes.test(codeOf(error)));
}

export function failedBeforeSending(error: unknown): boolean {
  return causeOf(error)?.beforeSending ?? false;
}

/** Explains the error of any socket. The error's own text, which may hold a URL, goes only to the log. */
export function networkFailure(
  vendorTitle: string,
  accountId: string,
  cause: unknown,
): SightlineError {
  const advice = causeOf(cause)?.advice ?? 'the connection failed. Try again';
  return new SightlineError('VENDOR_UNAVAILABLE', `${vendorTitle} cannot be reached: ${advice}.`, {
    accountId,
    cause,
  });
}
