import {
  hasCode,
  quoted,
  type ErrorCode,
  type ErrorDetails,
  type SightlineError,
} from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import type { Envelope } from '../wire/replies.ts';
import type { Operation } from './operations.ts';

export const STATUS = {
  success: 10_000,
  serverError: 10_003,
  notLoggedIn: 10_004,
  badToken: 10_023,
  empty: 10_025,
  loginsTooFrequent: 10_082,
  requestsTooFrequent: 10_129,
};

type Refusal = [code: ErrorCode, reason: string];

/** Every `status` but success. The last two are not in the manual. */
const REFUSALS = new Map<number, Refusal>([
  [
    10_001,
    [
      'VENDOR_LOGIN_FAILED',
      "The user name or password is wrong. Check the account's `username` and `password`",
    ],
  ],
  [
    10_002,
    [
      'VENDOR_LOGIN_FAILED',
      "The server wants a verification code. Have that switched off for the account's user",
    ],
  ],
  [10_003, ['VENDOR_UNAVAILABLE', 'The server had an internal error. Try again later']],
  [
    10_004,
    ['VENDOR_LOGIN_FAILED', 'The session has ended. Check that nothing else logs in as this user'],
  ],
  [
    10_005,
    [
      'VENDOR_REFUSED',
      'A required parameter is missing. Check that the server is VSS 1.5 or later',
    ],
  ],
  [10_006, ['NOT_FOUND', 'The server does not know the device. It may have been removed']],
  [10_007, ['VENDOR_REFUSED', 'The operation failed, and the server does not say why']],
  [10_008, ['NOT_FOUND', 'The server does not know the vehicle']],
  [10_009, ['NOT_FOUND', 'The server does not know the fleet. Check the fleet id']],
  [10_010, ['NOT_FOUND', 'The server does not know the driver']],
  [10_011, ['NOT_FOUND', 'The server does not know the role']],
  [
    10_012,
    ['VENDOR_LOGIN_FAILED', "The server does not know the user. Check the account's `username`"],
  ],
  [10_013, ['VENDOR_REFUSED', 'A server that this needs is not set up in VSS']],
  [10_014, ['NOT_FOUND', 'The server does not know the area']],
  [10_015, ['VENDOR_REFUSED', 'The vehicle is not in the area']],
  [10_016, ['VENDOR_REFUSED', 'A user of that name exists already']],
  [10_017, ['VENDOR_LOGIN_FAILED', 'The user is not activated. Activate it in VSS']],
  [10_018, ['VENDOR_REFUSED', "The account's user lacks the permission. Grant it in VSS"]],
  [10_019, ['NOT_FOUND', 'There is no such automatic download plan']],
  [10_020, ['NOT_FOUND', 'There is no such download plan for alarms']],
  [10_021, ['NOT_FOUND', 'There is no such automatically downloaded alarm file']],
  [10_022, ['NOT_FOUND', 'There is no such automatically downloaded file']],
  [
    10_023,
    ['VENDOR_LOGIN_FAILED', 'The token was rejected. Check that nothing else logs in as this user'],
  ],
  [10_024, ['NOT_FOUND', 'The record does not exist. It may have been deleted']],
  [10_025, ['NOT_FOUND', 'The server has nothing that matches']],
  [10_026, ['VENDOR_REFUSED', 'A parameter has a value that the server does not accept']],
  [10_027, ['VENDOR_REFUSED', 'The old password is wrong']],
  [10_028, ['VENDOR_REFUSED', 'The server could not update its configuration']],
  [10_029, ['VENDOR_REFUSED', 'A device with this id exists already, perhaps in another fleet']],
  [10_030, ['VENDOR_REFUSED', 'A device may have 32 intercom channels at most']],
  [10_031, ['VENDOR_REFUSED', 'A device may have 32 outputs at most']],
  [10_032, ['VENDOR_REFUSED', 'A device may have 32 inputs at most']],
  [10_033, ['VENDOR_REFUSED', 'A device may have 32 encoded channels at most']],
  [
    10_034,
    [
      'VENDOR_REFUSED',
      "The channel names do not match the model's channels. Give one name for each",
    ],
  ],
  [10_043, ['DEVICE_OFFLINE', 'The device is offline. Try again when it is online']],
  [
    10_082,
    ['VENDOR_THROTTLED', 'Logins came too often. Check that nothing else logs in as this user'],
  ],
  [
    10_129,
    [
      'VENDOR_THROTTLED',
      "Requests came too often. If this keeps happening, raise the account's `requestGapMs`",
    ],
  ],
]);

/** Whether the server has turned the token down. */
export function isRejection({ status }: Envelope): boolean {
  return status === STATUS.notLoggedIn || status === STATUS.badToken;
}

/** Whether the server works, and turns down what was asked or a device that was named. */
export function isRefusal(error: unknown): error is SightlineError {
  return hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND', 'DEVICE_OFFLINE');
}

export function refusalOf(
  services: AccountServices,
  { name }: Operation,
  { status, msg }: Envelope,
  details?: ErrorDetails,
): SightlineError {
  const ownWords = `It says ${quoted(services.secrets.redact(msg ?? 'nothing more'))}`;
  const [code, reason] = REFUSALS.get(status) ?? ['VENDOR_REFUSED', ownWords];
  const message = `Howen answered ${status} for ${name}. ${reason}.`;
  return services.error(code, message, details);
}

/** For a rejected token that other operations accept, where the login is not at fault. */
export function operationForbidden(
  services: AccountServices,
  { name }: Operation,
  { status }: Envelope,
): SightlineError {
  const message = `Howen answered ${status} for ${name}, but accepts the same token elsewhere. Check in VSS that the account's user has the permission.`;
  return services.error('VENDOR_REFUSED', message);
}
