import { readFile } from 'node:fs/promises';
import { onFile } from '@sightline/base/system-errors';
import { decodeTextFile } from '@sightline/vendor';
import {
  isNode,
  isScalar,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { describeProblem, type Problem } from './problems.ts';

const VARIABLE = /\$(\$?)\{([A-Za-z_]\w*)\}/g;
// In `{ a: ${B} }` YAML would parse the variable's braces, so private-use characters replace them.
const PLACEHOLDER = '\uE000$1$2\uE001';
const PLACEHOLDER_PATTERN = /\uE000(\$?)(\w+)\uE001/g;
/** Shell syntax such as `${NAME:-default}` is refused, or it would reach a vendor as the password. */
const VARIABLE_WITH_DEFAULT = /\$\{\w+:?[-?].*\}/;
const NO_VALUE = /^(|~|null)$/;

export function readConfigText(path: string): Promise<string> {
  return onFile(path, async () => {
    const text = decodeTextFile(await readFile(path), 'Save the file as UTF-8.');
    return text.replaceAll(/\r(?!\n)/g, '\n');
  });
}

/** The library's own messages can quote the line, and with it a secret. */
function describeSyntaxError({ code }: YAMLError): string {
  const advice =
    code === 'MULTIPLE_DOCS'
      ? 'Remove the `---`.'
      : 'Use plain spaces, not tabs or no-break ones, and put values with special characters in quotes.';
  return `not valid YAML (${code.toLowerCase().replaceAll('_', ' ')}). ${advice}`;
}

function isLeftOut(value: unknown): boolean {
  return isScalar(value) && value.type === 'PLAIN' && NO_VALUE.test(String(value.value));
}

/**
 * A YAML file with `${NAME}` filled in. Every value is read as text, so that the id `007` and the
 * password `true` stay as written; a key that wants a number or a flag converts its own.
 */
export class ConfigSource {
  readonly #path: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;
  readonly #faults: string[] = [];

  constructor(path: string, text: string) {
    this.#path = path;
    this.#document = parseDocument(text.replaceAll(VARIABLE, PLACEHOLDER), {
      schema: 'failsafe',
      merge: true,
      prettyErrors: false,
      lineCounter: this.#lines,
    });
  }

  read(env: NodeJS.ProcessEnv): unknown {
    const [error] = [...this.#document.errors, ...this.#document.warnings];
    if (error) throw new Error(`${this.#placeOf(error.pos[0])}: ${describeSyntaxError(error)}`);

    visit(this.#document, {
      Pair: (_, { key, value }) => {
        // A key with no value may be part of a secret, as in `{ password:a,b }`, so errors never
        // quote it.
        if (value === null) {
          const advice = 'Put a space after each colon, and a value with a comma in quotes.';
          this.#refuse(key, `a key has no value. ${advice}`);
        }
        return isLeftOut(value) ? visit.REMOVE : undefined;
      },
      Scalar: (_, node) => this.#fillIn(node, env),
      Alias: (_, node) => {
        if (!node.resolve(this.#document)) {
          this.#refuse(node, 'a value that starts with * needs quotes');
        }
      },
    });
    if (this.#faults.length > 0) throw new Error(this.#faults.join('\n'));
    return this.#document.toJS() ?? {};
  }

  /** Such as `sightline.yaml:12: accounts[1].timeZone: is required`. */
  describe(problem: Problem): string {
    const { path } = problem;
    const nodes = path.map((_, index) => this.#document.getIn(path.slice(0, index + 1), true));
    return `${this.#placeOf(nodes.findLast(isNode)?.range?.[0])}: ${describeProblem(problem)}`;
  }

  #fillIn(node: Scalar, env: NodeJS.ProcessEnv): void {
    const text = String(node.value);
    if (VARIABLE_WITH_DEFAULT.test(text)) {
      this.#refuse(node, 'a variable takes no default or message. Write it as ${NAME}.');
    }
    node.value = text.replaceAll(PLACEHOLDER_PATTERN, (_, escape: string, name: string) => {
      if (escape) return `\${${name}}`;
      if (env[name] === undefined) {
        this.#refuse(node, `the environment variable ${name} is not set`);
      }
      return env[name] ?? '';
    });
  }

  #refuse(node: unknown, cause: string): void {
    this.#faults.push(`${this.#placeOf(isNode(node) ? node.range?.[0] : undefined)}: ${cause}`);
  }

  #placeOf(offset: number | undefined): string {
    return offset === undefined ? this.#path : `${this.#path}:${this.#lines.linePos(offset).line}`;
  }
}
