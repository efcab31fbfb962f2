import { readFileSync } from 'node:fs';
import { decodeTextFile } from '@sightline/core';
import { isNode, isScalar, LineCounter, parseDocument, visit, type Document } from 'yaml';
import { ConfigError, keyName, type Problem } from './problems.ts';

const VARIABLE = /\$(\$?)\{([A-Za-z_]\w*)\}/g;

/**
 * A YAML file with `${NAME}` filled in. Every value is read as text, so that the id `007` and the
 * password `true` stay as written; a key that wants a number or a flag converts its own.
 */
export class ConfigSource {
  readonly path: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;
  readonly #env: NodeJS.ProcessEnv;

  constructor(path: string, env: NodeJS.ProcessEnv) {
    this.path = path;
    this.#env = env;
    // In `{ a: ${B} }` YAML would take the variable's braces for its own, so they are hidden from it.
    const text = this.#readText().replaceAll(VARIABLE, '\uE000$1$2\uE001');
    this.#document = parseDocument(text, {
      schema: 'failsafe',
      merge: true,
      prettyErrors: false,
      lineCounter: this.#lines,
    });
    // The library's own messages can quote the line, and with it a secret.
    const [error] = [...this.#document.errors, ...this.#document.warnings];
    if (error) {
      const cause = error.code.toLowerCase().replaceAll('_', ' ');
      throw new ConfigError(
        `${path}:${this.#lines.linePos(error.pos[0]).line}: not valid YAML (${cause}). Use plain spaces, not tabs or no-break ones, and put values with special characters in quotes.`,
      );
    }
  }

  read(): unknown {
    const unset: string[] = [];
    visit(this.#document, {
      Pair: (_, { value }) =>
        isScalar(value) && value.type === 'PLAIN' && /^(|~|null)$/.test(String(value.value))
          ? visit.REMOVE
          : undefined,
      Scalar: (_, node) => {
        node.value = String(node.value).replaceAll(
          /\uE000(\$?)(\w+)\uE001/g,
          (__, escape: string, name: string) => {
            if (escape) return `\${${name}}`;
            const line = this.#lines.linePos(node.range?.[0] ?? 0).line;
            if (this.#env[name] === undefined)
              unset.push(`${this.path}:${line}: the environment variable ${name} is not set`);
            return this.#env[name] ?? '';
          },
        );
      },
      Alias: (_, node) => {
        if (node.resolve(this.#document)) return;
        throw new ConfigError(
          `${this.path}:${this.#lines.linePos(node.range?.[0] ?? 0).line}: a value that starts with * needs quotes`,
        );
      },
    });
    if (unset.length > 0) throw new ConfigError(unset.join('\n'));
    return this.#document.toJS() ?? {};
  }

  /** Such as `sightline.yaml:12: accounts[1].timeZone: is required`. */
  describe({ path, cause }: Problem): string {
    const nodes = path.map((_, index) => this.#document.getIn(path.slice(0, index + 1), true));
    const offset = nodes.findLast(isNode)?.range?.[0];
    const line = offset === undefined ? '' : `:${this.#lines.linePos(offset).line}`;
    return `${this.path}${line}: ${keyName(path) || 'the file'}: ${cause}`;
  }

  #readText(): string {
    try {
      return decodeTextFile(readFileSync(this.path), 'Save the file as UTF-8.').replaceAll(
        /\r(?!\n)/g,
        '\n',
      );
    } catch (error) {
      const isMissing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
      throw new ConfigError(
        `${this.path}: ${isMissing ? 'there is no such file' : (error as Error).message}`,
      );
    }
  }
}
