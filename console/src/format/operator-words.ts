/** A field or setting between backticks, or a command such as SNAPSHOT after "Send". */
const NAMES_THE_API = /`|\bSend [A-Z_]{2,}\b/;

/**
 * The API's reasons end with advice for a programmer, such as which field to use. An operator gets
 * the other sentences, and a button. Undefined when none is left.
 */
export function forOperators(text: string | null | undefined): string | undefined {
  const sentences = text?.split(/(?<=\.) (?=[A-Z`])/) ?? [];
  return sentences.filter((sentence) => !NAMES_THE_API.test(sentence)).join(' ') || undefined;
}
