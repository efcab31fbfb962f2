import type { MetCertificate } from '@sightline/base';
import type { Verdict } from '@sightline/vendor';

const TRUST = {
  fingerprint: 'is trusted by its fingerprint',
  chain: 'is trusted by its issuer and name',
  none: 'is not trusted',
};

/** An untrusted certificate is only a warning here, because the call that met it has been judged. */
export function judgeCertificate(
  authority: string,
  { fingerprint, trust }: MetCertificate,
): Verdict {
  const detail = `That of ${authority} ${TRUST[trust]}. Its SHA-256 fingerprint is ${fingerprint}`;
  if (trust !== 'none') return { outcome: 'ok', detail };
  const fix =
    "Ask the server's operator whether this is its fingerprint. If so, put it in `certificateFingerprint`.";
  return { outcome: 'warning', detail, fix };
}
