export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

export function shown(value: number): string {
  return rounded(value).toLocaleString('en');
}

/** The median, and the lowest and highest round. */
export function withSpread(values: number[] = []): string {
  return `${shown(median(values))} (${shown(Math.min(...values))} to ${shown(Math.max(...values))})`;
}

export function percentile(values: number[], share: number): number {
  return Float64Array.from(values).toSorted()[Math.ceil(share * values.length) - 1] ?? NaN;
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

/** Each round gives every contestant one turn, and begins with another. Returns the rounds of each figure. */
export async function takeTurns<Contestant extends { name: string }, Figure extends string>(
  contestants: Contestant[],
  roundCount: number,
  turn: (contestant: Contestant) => Promise<Record<Figure, number>>,
): Promise<Record<Figure, Rounds>> {
  const results: Record<string, Rounds> = {};
  for (let round = 0; round < roundCount; round++) {
    const first = round % contestants.length;
    for (const contestant of [...contestants.slice(first), ...contestants.slice(0, first)]) {
      for (const [figure, value] of Object.entries<number>(await turn(contestant))) {
        record((results[figure] ??= new Map()), contestant.name, value);
      }
    }
  }
  return results;
}
