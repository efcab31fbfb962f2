import { z } from 'zod';
import { Refusal } from '../status.ts';
import type { Vehicle } from '../world/fleet.ts';
import type { TimeRange, Zone } from '../world/zone.ts';

const fields = z.record(z.string(), z.unknown());

/** A request's parameters. A missing one is refused with 10005, and a wrong one with 10026. */
export class Parameters {
  readonly #values: Record<string, unknown>;

  constructor(values: unknown) {
    const parsed = fields.safeParse(values);
    if (!parsed.success) throw new Refusal('illegalParameter');
    this.#values = parsed.data;
  }

  /** Empty if it was left out. */
  optional(name: string, maxLength = Infinity): string {
    const value = this.#values[name] ?? '';
    const text = typeof value === 'number' ? String(value) : value;
    if (typeof text !== 'string' || text.length > maxLength) throw new Refusal('illegalParameter');
    return text;
  }

  text(name: string, maxLength = Infinity): string {
    const text = this.optional(name, maxLength);
    if (text === '') throw new Refusal('missingParameter');
    return text;
  }

  integer(name: string, min: number, max = Number.MAX_SAFE_INTEGER): number {
    return integerIn(this.text(name), min, max);
  }

  /** With a fallback, the parameter may be left out. */
  oneOf(name: string, choices: readonly (string | number)[], fallback?: string): string {
    if (fallback !== undefined && this.optional(name) === '') return fallback;
    const text = this.text(name);
    if (!choices.map(String).includes(text)) throw new Refusal('illegalParameter');
    return text;
  }

  scheme(): string {
    return this.oneOf('scheme', ['http', 'https'], 'http');
  }

  /** Channel numbers from 1, all of which the vehicle must have. */
  channels(name: string, vehicle: Vehicle, separator: string): number[] {
    const listed = this.text(name).split(separator);
    return listed.map((channel) => integerIn(channel, 1, vehicle.channelNames.length));
  }

  range(zone: Zone, begin: string, end: string, style: 'spaced' | 'compact' = 'spaced'): TimeRange {
    const range = zone.range(this.text(begin), this.text(end), style);
    if (!range) throw new Refusal('illegalParameter');
    return range;
  }

  nested(name: string): Parameters {
    if (this.#values[name] == null) throw new Refusal('missingParameter');
    return new Parameters(this.#values[name]);
  }
}

function integerIn(text: string, min: number, max: number): number {
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
  if (!(value >= min && value <= max)) throw new Refusal('illegalParameter');
  return value;
}
