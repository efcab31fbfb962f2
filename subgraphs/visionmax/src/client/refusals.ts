import { parseJson, quoted, type SightlineError, type VendorReply } from '@sightline/base';
// How the vendor says no. The manual documents no failure, so all of this is assumed.
import { type AccountServices } from '@sightline/vendor';
import { verdict } from '../wire/published.ts';
import { operationNamed, type OperationName } from './operations.ts';

export function isTokenRejection({ status }: VendorReply): boolean {
  return status === 401;
}

/** Null for a reply that reports success. */
export function refusalOf(
  services: AccountServices,
  name: OperationName,
  { status, text }: VendorReply,
): SightlineError | null {
  const said = verdict.safeParse(parseJson(text)).data;
  if (status < 300 && said?.result !== false) return null;

  const { label } = operationNamed(name);
  const words = said?.message ? `: ${quoted(services.secrets.redact(said.message))}` : '';
  const reason = `HTTP ${status}${words}`;
  const hasEnvelope = said?.result != null;
  const isLogin = name === 'LOGIN' || name === 'MASTER_LOGIN';

  // The gateway in front of the API turns a wrong key away, with no envelope.
  if (status === 403 && !hasEnvelope) {
    const message = `VisionMax refused the API key (${reason}). Check the account's \`apiKey\`.`;
    return services.error('VENDOR_LOGIN_FAILED', message);
  }
  const isRedirect = status >= 300 && status < 400;
  const isUnknownPath = status === 404 && (isLogin || !said);
  if (isRedirect || isUnknownPath) {
    const message = `VisionMax answered ${label} with ${reason}. Check the account's \`baseUrl\`.`;
    return services.error('VENDOR_BAD_RESPONSE', message);
  }
  if (isLogin || status === 401) {
    const message = `VisionMax refused the login (${reason}). Check the account's \`email\`, \`password\` and \`portal\`.`;
    return services.error('VENDOR_LOGIN_FAILED', message);
  }
  const code = status === 404 ? 'NOT_FOUND' : 'VENDOR_REFUSED';
  return services.error(code, `VisionMax refused ${label} (${reason}).`);
}
