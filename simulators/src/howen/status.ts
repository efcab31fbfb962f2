/** The `status` codes that the simulator gives by itself. */
const STATUSES = {
  success: [10_000, 'Success'],
  wrongPassword: [10_001, 'Account or password error'],
  serverError: [10_003, 'Server error'],
  notLoggedIn: [10_004, 'Not logged in'],
  missingParameter: [10_005, 'Please fill in the mandatory parameter'],
  noDevice: [10_006, 'Device not exist'],
  noFleet: [10_009, 'Fleet not exist'],
  noAccount: [10_012, 'Account not exist'],
  noAuthority: [10_018, 'No authority'],
  badToken: [10_023, 'Access token error'],
  noSuchRecord: [10_024, 'Record not exist'],
  empty: [10_025, 'No record'],
  illegalParameter: [10_026, 'Illegal parameter'],
  deviceExists: [10_029, 'Device already exist'],
  channelMismatch: [10_034, 'The number of channels does not match the number of channel names'],
  offline: [10_043, 'Device is offline'],
  // Assumed: the wording of these two.
  loginsTooFrequent: [10_082, 'Login too frequently'],
  requestsTooFrequent: [10_129, 'Request too frequently'],
} as const;

export const SUCCESS = { status: STATUSES.success[0], msg: STATUSES.success[1] };

/** Thrown by an operation to answer with a failure. */
export class Refusal extends Error {
  readonly status: number;

  constructor(reason: keyof typeof STATUSES | number) {
    const status = typeof reason === 'number' ? reason : STATUSES[reason][0];
    super(Object.values(STATUSES).find(([code]) => code === status)?.[1] ?? 'Operation failed');
    this.status = status;
  }
}
