import { styleText } from 'node:util';
import type { Finding, Outcome, Progress } from '@sightline/vendor';

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

type Colour = Parameters<typeof styleText>[0];

const MARKS: Record<Outcome | 'waiting', [word: string, colour: Colour]> = {
  ok: ['ok', 'green'],
  failed: ['FAILED', 'red'],
  warning: ['warning', 'yellow'],
  skipped: ['skipped', 'gray'],
  note: ['note', 'gray'],
  waiting: ['waiting', 'cyan'],
};

const MARK_WIDTH = 9;
const TITLE_WIDTH = 18;
const INDENT = ' '.repeat(2 + MARK_WIDTH + TITLE_WIDTH);
const NARROWEST_TEXT = 30;
const CLEAR_LINE = '\r\u001B[K';

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/** A terminal gets colour, wrapped text and the check under way. A pipe gets whole lines. */
export class Printer implements Progress {
  readonly #output: Output;
  readonly #redact: (text: string) => string;
  #current = '';
  #hasSection = false;

  constructor(output: Output, redact: (text: string) => string) {
    this.#output = output;
    this.#redact = redact;
  }

  line(text = ''): void {
    this.#output.write(`${this.#output.isTTY ? CLEAR_LINE : ''}${text}\n`);
  }

  section(heading: string): this {
    if (this.#hasSection) this.line();
    this.#hasSection = true;
    this.line(heading);
    return this;
  }

  begin(title: string): void {
    this.#current = title;
    if (this.#output.isTTY) {
      this.#output.write(`${CLEAR_LINE}  ${'...'.padEnd(MARK_WIDTH)}${title}`);
    }
  }

  wait(seconds: number, reason: string): void {
    this.#row('waiting', this.#current, [`${seconds} s, because ${reason}.`]);
    this.begin(this.#current);
  }

  found({ outcome, title, detail, items = [], fix }: Finding): void {
    this.#row(outcome, title, [
      detail,
      ...items.map((item) => `- ${item}`),
      ...(fix ? [`Fix: ${fix}`] : []),
    ]);
  }

  #row(mark: keyof typeof MARKS, title: string, paragraphs: string[]): void {
    const { isTTY, columns } = this.#output;
    const [word, colour] = MARKS[mark];
    const width = isTTY && columns ? Math.max(columns - INDENT.length, NARROWEST_TEXT) : Infinity;
    // Control characters in a vendor's text could be terminal escape codes.
    const lines = paragraphs.flatMap((text) =>
      wrap(this.#redact(text).replaceAll(/\p{Cc}/gu, ' '), width),
    );
    const padded = word.padEnd(MARK_WIDTH);
    const head = `${isTTY ? styleText(colour, padded) : padded}${title.padEnd(TITLE_WIDTH - 1)}`;
    this.line(`  ${head} ${lines.join(`\n${INDENT}`)}`);
  }
}
