import type { HowenAlarmParameter } from '@sightline/schema';
import { numberOf, type Fields } from '../wire/fields.ts';
import { activeSafetyTitle, isActiveSafety } from './event-codes.ts';

type Parameter = [name: string, meanings?: Record<number, string>];

/** By key, in lower case. */
type ParameterTable = Record<string, Parameter>;

const INPUTS = {
  0: 'recorder box open',
  1: 'panic button',
  2: 'front door',
  3: 'middle door',
  4: 'back door',
  5: 'low beam',
  6: 'high beam',
  9: 'right indicator',
  10: 'left indicator',
  11: 'brake',
  12: 'reverse gear',
  13: 'reserved',
  14: 'front door closed',
  15: 'middle door closed',
  16: 'back door closed',
  17: 'intercom button',
  18: 'raised',
  19: 'airtight',
  20: 'load',
  31: 'IBT2',
};

const EVERYWHERE: ParameterTable = {
  ch: ['channel'],
  appdefinedcode: ['built-in fatigue detection', { 1133: 'fatigue' }],
};

const MEASURED: ParameterTable = {
  vt: ['threshold'],
  tt: ['seconds beyond the threshold that raise the alarm'],
  max: ['highest value'],
  min: ['lowest value'],
  avg: ['average value'],
  cur: ['value when reported'],
  pre: ['value a second earlier'],
};

const ACTIVE_SAFETY: ParameterTable = { tp: ['subtype'], de: ['fatigue level'] };

const BY_CODE: [codes: number[], ParameterTable][] = [
  [[4], { ch: ['input'], num: ['function of the input', INPUTS] }],
  [[6, 7, 8, 9, 24, 25, 26, 27, 107, 108], MEASURED],
  [[11], { vt: ['threshold'], st: ['seconds parked'] }],
  [[12], { ...MEASURED, dt: ['direction', { 1: 'X', 2: 'Y', 3: 'Z', 4: 'impact', 5: 'tilt' }] }],
  [
    [13, 14],
    {
      num: ['number of the fence or route'],
      st: ['movement', { 0: 'entered', 1: 'left', 2: 'speeding' }],
      resv: ['phase of the speeding', { 0: 'ended', 1: 'began' }],
    },
  ],
  [
    [15],
    {
      ch: ['input'],
      num: ['door', { 2: 'front', 3: 'middle', 4: 'back' }],
      st: ['state', { 0: 'closed', 1: 'open' }],
    },
  ],
  [
    [16],
    {
      num: ['disk'],
      st: [
        'fault',
        {
          0: 'missing',
          1: 'damaged',
          2: 'cannot be overwritten',
          3: 'a block could not be written',
          4: 'disk failure',
        },
      ],
    },
  ],
  [[17], { de: ['fatigue level'] }],
  [[18], { vt: ['threshold'], to: ['tank capacity in litres'], fr: ['litres left'] }],
  [
    [22],
    {
      tp: ['kind of card', { 1: 'driver', 2: 'student', 3: 'invalid' }],
      cn: ['card number'],
      up: ['direction', { 1: 'checked in', 2: 'checked out' }],
      ht: ['delivery', { 1: 'stored', 2: 'live' }],
    },
  ],
  [[28], { dt: ['voltage', { 1: 'too low', 2: 'too high' }] }],
  [
    [29],
    {
      up0: ['boarded at the front door'],
      dw0: ['left by the front door'],
      up1: ['boarded at the back door'],
      dw1: ['left by the back door'],
      lon: ['longitude'],
      lat: ['latitude'],
      pat: ['delivery', { 0: 'live', 1: 'stored' }],
      tm: ['local time'],
      va: ['validity of the count on board', { 0: 'invalid', 1: 'valid' }],
      cur: ['people on board'],
    },
  ],
];

function parametersOf(code: string): Map<string, Parameter> {
  const own = BY_CODE.find(([codes]) => codes.includes(Number(code)))?.[1];
  return new Map(
    Object.entries({ ...EVERYWHERE, ...own, ...(isActiveSafety(code) && ACTIVE_SAFETY) }),
  );
}

/** Says in words what each of an alarm's details is. One that the manual lacks keeps its key alone. */
export function explainDetails(code: string, details: Fields): HowenAlarmParameter[] {
  const known = parametersOf(code);
  return Object.entries(details).map(([key, given]) => {
    const value = typeof given === 'string' ? given : JSON.stringify(given);
    const parameter = known.get(key.toLowerCase());
    const [name = null, meanings = {}] = parameter ?? [];
    const meaning =
      parameter === ACTIVE_SAFETY.tp ? activeSafetyTitle(value) : meanings[numberOf(value) ?? NaN];
    return { key, value, name, meaning: meaning ?? null };
  });
}
