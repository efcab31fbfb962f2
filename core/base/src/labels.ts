const LONGEST_GROUP_NAME = 100;

/** The one form in which a name is stored and compared: é can be typed in two ways. */
export function normalizeLabel(text: string): string {
  return text.normalize('NFC').trim();
}

/** Sorted, and each once, so that equal sets are equal lists. */
export function normalizeGroups(names: readonly string[]): string[] {
  return [...new Set(names.map(normalizeLabel))].sort();
}

/** What is wrong with a normalised name, as the end of a sentence, or null. */
export function labelProblem(label: string, longest: number): string | null {
  if (label === '') return 'must not be empty';
  if (label.length > 2 * longest || Array.from(label).length > longest) {
    return `must have at most ${longest} characters`;
  }
  return /[\p{Cc}\p{Cs}]/u.test(label) ? 'must be one line of valid Unicode text' : null;
}

export function groupNameProblem(name: string): string | null {
  if (name === '*') return 'must not be `*`, which in a token stands for all devices';
  return labelProblem(name, LONGEST_GROUP_NAME);
}
