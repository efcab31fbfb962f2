import { parseRfc3339, type Instant, type TimeZone } from '@sightline/base';
import { z } from 'zod';
import { quotedValue } from './rows.ts';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;

interface TimeRules {
  timeZone?: TimeZone | undefined;
  dateOrder?: (typeof DATE_ORDERS)[number] | undefined;
}

const DATE = String.raw`(?<left>\d{4}|\d\d?)[-/.](?<middle>\d\d?)[-/.](?<right>\d{4}|\d\d?)`;
const CLOCK = String.raw`(?<hour>\d\d?)[:.](?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const OFFSET = String.raw`(?<utc>Z|UTC|GMT)?(?:(?<offsetHours>[+-]\d\d):?(?<offsetMinutes>\d\d)?)?`;
const WRITTEN_TIME = new RegExp(
  String.raw`^${DATE}(?:T|,?\s+)${CLOCK}\s*(?<half>[AP]M)?\s*${OFFSET}$`,
  'i',
);

const NAMED_MONTH = [
  /^(?<day>\d\d?)\.?[\s-](?<name>[a-z]{3,})\.?[\s-](?<year>\d{4})/i,
  /^(?<name>[a-z]{3,})\.?\s(?<day>\d\d?),?\s(?<year>\d{4})/i,
];
const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const UNREADABLE = 'is not a date and time such as 2026-03-01 08:00:00 or 2026-03-01T08:00:00Z';
/**
 * A local time can occur twice when clocks go back. Parsing it near this instant picks the later
 * one.
 */
const FAR_FUTURE = 8.64e15;

type Parts = Partial<Record<string, string>>;

/** Its message completes a sentence that starts with the text. */
class TimeProblem extends Error {}

function twoDigits(value: string | number): string {
  return String(value).padStart(2, '0');
}

/** Turns the date of `1 Mar 2026 08:00` into `2026-3-1`. */
function withNumberedMonth(text: string): string {
  const match = NAMED_MONTH.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return text;
  const { day, name = '', year }: Parts = match.groups ?? {};
  const month = MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return month > 0 ? `${year}-${month}-${day}${text.slice(match[0].length)}` : text;
}

function dateOf({ left = '', middle = '', right = '' }: Parts, { dateOrder }: TimeRules): string {
  if (left.length === 4) return `${left}-${twoDigits(middle)}-${twoDigits(right)}`;
  if (right.length !== 4) throw new TimeProblem('needs a year of four digits');
  const [first, second] = [Number(left), Number(middle)];
  if (!dateOrder && first !== second && Math.max(first, second) <= 12) {
    throw new TimeProblem(
      'may start with the day or the month: set `dateOrder` to day-first or month-first',
    );
  }
  const isDayFirst = dateOrder ? dateOrder === 'day-first' : first > 12;
  const [day, month] = isDayFirst ? [first, second] : [second, first];
  if (month > 12 && dateOrder) throw new TimeProblem(`is not ${dateOrder}, as \`dateOrder\` says`);
  return `${right}-${twoDigits(month)}-${twoDigits(day)}`;
}

function clockOf({ hour, minute, second = '00', fraction = '0', half }: Parts): string {
  let hours = Number(hour);
  if (half && hours > 12) throw new TimeProblem(UNREADABLE);
  if (half) hours = (hours % 12) + (half.toUpperCase() === 'PM' ? 12 : 0);
  return `${twoDigits(hours)}:${minute}:${second}.${fraction.slice(0, 3)}`;
}

function inZone(wallTime: string, { timeZone }: TimeRules): Instant {
  if (!timeZone) throw new TimeProblem("has no offset: add one, or set the account's `timeZone`");
  const instant = timeZone.parse(wallTime);
  if (instant === null || !wallTime.startsWith(timeZone.format(instant))) {
    throw new TimeProblem(`does not exist in ${timeZone.name}, where the clocks skip it`);
  }
  if (instant !== timeZone.parse(wallTime, FAR_FUTURE)) {
    throw new TimeProblem(`occurs twice in ${timeZone.name}, as the clocks go back: add an offset`);
  }
  return instant;
}

function readTime(text: string, rules: TimeRules): Instant {
  const parts: Parts | undefined = WRITTEN_TIME.exec(withNumberedMonth(text.trim()))?.groups;
  if (!parts) throw new TimeProblem(UNREADABLE);
  const { utc, offsetHours, offsetMinutes = '00' } = parts;
  const wallTime = `${dateOf(parts, rules)} ${clockOf(parts)}`;
  const instant = parseRfc3339(`${wallTime}${offsetHours ?? '+00'}:${offsetMinutes}`);
  if (instant === null) throw new TimeProblem('is not a real date and time');
  return utc || offsetHours ? instant : inZone(wallTime, rules);
}

/** A time as a person or a spreadsheet writes it. One that has two readings is refused. */
export function writtenTime(rules: TimeRules): z.ZodType<Instant> {
  return z.string().transform((text, check) => {
    try {
      return readTime(text, rules);
    } catch (error) {
      if (!(error instanceof TimeProblem)) throw error;
      check.addIssue(`${quotedValue(text)} ${error.message}`);
      return z.NEVER;
    }
  });
}
