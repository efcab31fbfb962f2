import { digest } from '@sightline/base';

export type Dialect = 'sqlite' | 'postgres';
export type Value = string | number | null | Uint8Array;

type Parameter = Value | readonly (string | number)[];
type Render = (dialect: Dialect, bind: (value: Parameter) => string) => string;

/** A statement or a part of one. Its values are always sent apart from its text. */
export class Sql {
  readonly render: Render;

  constructor(render: Render) {
    this.render = render;
  }

  compile(dialect: Dialect): { text: string; values: Parameter[] } {
    const values: Parameter[] = [];
    const text = this.render(dialect, (value) => {
      values.push(value);
      return dialect === 'sqlite' ? '?' : `$${values.length}`;
    });
    return { text, values };
  }
}

export function sql(texts: TemplateStringsArray, ...parts: (Sql | Value)[]): Sql {
  return new Sql((dialect, bind) =>
    parts.reduce<string>((text, part, index) => {
      const rendered = part instanceof Sql ? part.render(dialect, bind) : bind(part);
      return text + rendered + texts[index + 1];
    }, texts[0] ?? ''),
  );
}

export const NOTHING = sql``;

export function byDialect(choices: Record<Dialect, Sql>): Sql {
  return new Sql((dialect, bind) => choices[dialect].render(dialect, bind));
}

export function joined(parts: readonly Sql[], separator: ' AND ' | ' OR ' | ' '): Sql {
  return new Sql((dialect, bind) =>
    parts.map((part) => part.render(dialect, bind)).join(separator),
  );
}

/** The conditions that are given, joined with AND. */
export function allOf(...conditions: (Sql | null | undefined | false)[]): Sql {
  return joined(
    conditions.filter((condition) => condition instanceof Sql),
    ' AND ',
  );
}

/** The list is one parameter, so its length has no limit and does not change the statement. */
export function isAmong(column: Sql, values: readonly (string | number)[]): Sql {
  const [only] = values;
  // PostgreSQL reads an index in order for one value, but not for a list of one.
  if (only !== undefined && values.length === 1) return sql`${column} = ${only}`;
  return new Sql((dialect, bind) => {
    const name = column.render(dialect, bind);
    return dialect === 'sqlite'
      ? `${name} IN (SELECT value FROM json_each(${bind(JSON.stringify(values))}))`
      : `${name} = ANY(${bind(values)})`;
  });
}

/** SQLite has no statistics here, so it is told which index to use. PostgreSQL chooses. */
export function usingIndex(name: Sql): Sql {
  return byDialect({ sqlite: sql`INDEXED BY ${name}`, postgres: NOTHING });
}

const LONGEST_KEY = 600;

/**
 * An id as a key column holds it. JSON escapes what PostgreSQL cannot store, and sorts as the
 * journal does. An id that is too long for an index ends in its digest.
 */
export function keyOf(id: string): string {
  const key = JSON.stringify(id);
  return key.length <= LONGEST_KEY ? key : key.slice(0, LONGEST_KEY).toWellFormed() + digest(id);
}
