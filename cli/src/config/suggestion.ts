const MOST_EDITS = 2;

/** Levenshtein's, a row of the table at a time. */
function editDistance(word: string, other: string): number {
  let above = Array.from({ length: other.length + 1 }, (_, column) => column);
  for (let row = 0; row < word.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < other.length; column++) {
      const removing = (above[column + 1] ?? 0) + 1;
      const adding = (current[column] ?? 0) + 1;
      const replacing = (above[column] ?? 0) + (word[row] === other[column] ? 0 : 1);
      current.push(Math.min(removing, adding, replacing));
    }
    above = current;
  }
  return above[other.length] ?? 0;
}

/** The end of a message about a word that is not known: the nearest one that is, or else all. */
export function suggestion(word: string, known: string[]): string {
  const editsTo = (other: string): number => editDistance(word.toLowerCase(), other.toLowerCase());
  const [nearest] = known.toSorted((a, b) => editsTo(a) - editsTo(b));
  if (nearest === undefined) return '';
  return editsTo(nearest) <= MOST_EDITS
    ? `; did you mean ${nearest}?`
    : `; the choices are ${known.join(', ')}`;
}
