import { closestMatch } from 'leven';

const MOST_EDITS = 2;

/** Ends a message about an unknown word: with the closest known word, or else with all of them. */
export function suggestion(word: string, known: string[]): string {
  if (known.length === 0) return '';
  const lowered = known.map((each) => each.toLowerCase());
  const closest = closestMatch(word.toLowerCase(), lowered, { maxDistance: MOST_EDITS });
  return closest === undefined
    ? `; the choices are ${known.join(', ')}`
    : `; did you mean ${known[lowered.indexOf(closest)]}?`;
}
