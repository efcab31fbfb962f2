export { isFresh, judgeFixTimes } from './clock.ts';
export { examineAccount, isAccountServed } from './examine.ts';
export type { ServerState } from './guest-login.ts';
export type { Check, DoctorPlan, Finding, Outcome, Progress, Verdict, Visit } from './plan.ts';
export type { ReplyShape } from './shapes/reader.ts';
export { counted, judgeWebhookAddress, skipped } from './verdicts.ts';
