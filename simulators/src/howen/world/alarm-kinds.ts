export interface AlarmKind {
  /** Howen's `ec`. */
  code: number;
  /** Howen's `det`. */
  details: Record<string, string>;
  /** Left out for an alarm that has no end row. */
  lastsMs?: number;
  /** Whether the device uploads a clip and a picture. */
  evidence: boolean;
}

const OVERSPEED = { vt: '50', tt: '5', max: '63', min: '51', avg: '57', cur: '58', pre: '57' };

export const HARSH_BRAKING: AlarmKind = { code: 108, details: { tp: '8' }, evidence: true };

/** What simulated vehicles raise by themselves. */
const KINDS: readonly [AlarmKind, ...AlarmKind[]] = [
  { code: 30, details: { tp: '34' }, evidence: true }, // phone call
  { code: 7, details: OVERSPEED, lastsMs: 25_000, evidence: false },
  HARSH_BRAKING,
  { code: 13, details: { num: '3', st: '0' }, evidence: false }, // into a fence
  { code: 115, details: { tp: '33', de: '2' }, lastsMs: 6000, evidence: true }, // fatigue
  { code: 101, details: { tp: '1' }, evidence: true }, // forward collision
  { code: 1, details: { ch: '4' }, lastsMs: 40_000, evidence: false }, // video lost
  { code: 30, details: { tp: '2' }, evidence: true }, // lane departure
  { code: 13, details: { num: '3', st: '1' }, evidence: false }, // out of a fence
  { code: 125, details: { tp: '69' }, lastsMs: 15_000, evidence: true }, // seat belt
  { code: 5, details: { ch: '1' }, evidence: true }, // panic button
  { code: 16, details: { num: 'sd1', st: '3' }, evidence: false }, // storage
  { code: 118, details: { tp: '36' }, evidence: true }, // distraction
];

/** Successive numbers give different kinds. */
export function alarmKind(number: number): AlarmKind {
  return KINDS[number % KINDS.length] ?? KINDS[0];
}
