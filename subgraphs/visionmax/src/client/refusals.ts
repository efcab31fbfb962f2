// How the vendor says no. The manual documents no failure, so all of this is assumed.
import { hasCode, parseJson, quoted, type SightlineError, type VendorReply } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import { verdict } from '../wire/published.ts';
import { operationNamed, type OperationName } from './operations.ts';

/** A login that cannot make these calls is of no use to the account. */
const ESSENTIAL: OperationName[] = [
  'LOGIN',
  'MASTER_LOGIN',
  'TOKEN_SWITCH',
  'MASTER_FLEET_DELEGATE',
  'DEVICE_LIST',
  'MASTER_DEVICE_LIST',
];

/** The gateway in front of the API answers a wrong key and a revoked token alike, with no envelope. */
function isGatewayRefusal({ status, text }: VendorReply): boolean {
  return status === 403 && verdict.safeParse(parseJson(text)).data?.result == null;
}

export function isTokenRejection(reply: VendorReply): boolean {
  return reply.status === 401 || isGatewayRefusal(reply);
}

/** Whether other fleets and lists may still be read after this error. Not once calls or time run out. */
export function isFailureOfOnePart(error: unknown): error is SightlineError {
  return (
    hasCode(
      error,
      'VENDOR_REFUSED',
      'NOT_FOUND',
      'VENDOR_BAD_RESPONSE',
      'VENDOR_LOGIN_FAILED',
      'VENDOR_UNAVAILABLE',
    ) && !error.details.callersOwn
  );
}

/** Null for a reply that reports success. */
export function refusalOf(
  services: AccountServices,
  name: OperationName,
  reply: VendorReply,
): SightlineError | null {
  const { status, text } = reply;
  const said = verdict.safeParse(parseJson(text)).data;
  if (status < 300 && said?.result !== false) return null;

  const { label, portal } = operationNamed(name);
  const words = said?.message ? `: ${quoted(services.secrets.redact(said.message))}` : '';
  const reason = `HTTP ${status}${words}`;
  const isLogin = name === 'LOGIN' || name === 'MASTER_LOGIN';

  // A new login has been tried by now and has worked, so the credentials are right.
  if (isTokenRejection(reply) && portal !== 'open' && !ESSENTIAL.includes(name)) {
    const message = `VisionMax refused ${label} (${reason}), and a new login did not help. Check that the user and the \`apiKey\` are allowed it.`;
    return services.error('VENDOR_REFUSED', message);
  }
  if (isGatewayRefusal(reply)) {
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
