export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** The median, and the lowest and highest round. */
export function withSpread(values: number[]): string {
  const show = (value: number): string => rounded(value).toLocaleString('en');
  return `${show(median(values))} (${show(Math.min(...values))} to ${show(Math.max(...values))})`;
}

/** One figure for each round, by contestant. */
export type Rounds = Map<string, number[]>;

export function record(rounds: Rounds, name: string, value: number): void {
  rounds.set(name, [...(rounds.get(name) ?? []), value]);
}

/** Divides round by round, so that both sides of a ratio were measured under the same load. */
export function ratios(rounds: Rounds, name: string, peer: string): number[] {
  return (rounds.get(name) ?? []).map((value, round) => value / (rounds.get(peer)?.[round] ?? NaN));
}
