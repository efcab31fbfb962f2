/** The shortest prefix that counts as an abbreviation, as `lat` does for `latitude`. */
const SHORTEST_SHORT_FORM = 3;
const LEAST_SIMILARITY = 0.5;

function wordsOf(name: string): string[] {
  return name
    .split(/_|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

/** Whether `otherWords` spell `words`, in full or by their initials. */
function spells(words: string[], otherWords: string[]): boolean {
  const initials = words.map((word) => word[0]).join('');
  return [words.join(''), initials].includes(otherWords.join(''));
}

function isSameWord(word: string, other: string): boolean {
  const [short, long] = word.length <= other.length ? [word, other] : [other, word];
  return short === long || (short.length >= SHORTEST_SHORT_FORM && long.startsWith(short));
}

/** From 0 to 1: the share of the words that the names have in common, short forms included. */
function similarity(name: string, other: string): number {
  const [words, otherWords] = [wordsOf(name), wordsOf(other)];
  if (spells(words, otherWords) || spells(otherWords, words)) return 1;
  const shared = words.filter((word) => otherWords.some((each) => isSameWord(word, each)));
  return shared.length / Math.max(words.length, otherWords.length);
}

/** The candidate that most looks like another spelling of the name. Null if none does. */
export function mostSimilarName(name: string, candidates: string[]): string | null {
  const [best] = candidates.toSorted((a, b) => similarity(name, b) - similarity(name, a));
  return best !== undefined && similarity(name, best) >= LEAST_SIMILARITY ? best : null;
}
