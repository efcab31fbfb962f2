import { createHash } from 'node:crypto';

export interface Random {
  between(low: number, high: number): number;
  /** Both ends are included. */
  integer(low: number, high: number): number;
  pick<T>(choices: readonly [T, ...T[]]): T;
}

/** The same seed gives the same numbers, so that history needs no storage. */
export function seededRandom(seed: string): Random {
  let state = createHash('sha1').update(seed).digest().readUInt32BE(0);
  const between = (low: number, high: number): number => {
    // A linear congruential generator, with the constants of Numerical Recipes.
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return low + (state / 2 ** 32) * (high - low);
  };
  const integer = (low: number, high: number): number => Math.floor(between(low, high + 1));
  return {
    between,
    integer,
    pick: (choices) => choices[integer(0, choices.length - 1)] ?? choices[0],
  };
}
