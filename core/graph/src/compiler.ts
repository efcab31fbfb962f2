import {
  execute,
  isAbstractType,
  parse,
  print,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';

export type Run = (
  root: unknown,
  context: unknown,
  variables: Record<string, unknown> | undefined,
) => ExecutionResult | Promise<ExecutionResult>;

/** Compiling more would stall the process, so such an operation is always interpreted. */
const MAX_COMPILED_FIELDS = 20_000;

/** graphql-jit writes code for a field once for each type of each interface around it. */
function countCompiledFields(schema: GraphQLSchema, document: DocumentNode): number {
  const types = new TypeInfo(schema);
  const copies = [1];
  let count = 0;
  const visitor = visitWithTypeInfo(types, {
    Field: {
      enter() {
        const parent = types.getParentType();
        const typeCount = isAbstractType(parent) ? schema.getPossibleTypes(parent).length : 1;
        const own = (copies.at(-1) ?? 1) * typeCount;
        copies.push(own);
        count += own;
      },
      leave: () => void copies.pop(),
    },
  });
  visit(document, visitor);
  return count;
}

/** Turns operations into functions with graphql-jit, once they prove to be repeated. */
export class Compiler {
  readonly #schema: GraphQLSchema;
  readonly #texts = new WeakMap<DocumentNode, string>();
  readonly #runs = new LRUCache<string, Run | 'seen once' | 'too large'>({
    max: 1000,
    maxSize: 500_000,
    sizeCalculation: (_, text) => text.length,
  });

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
  }

  prepare(document: DocumentNode, operationName: string | undefined, compileNow: boolean): Run {
    const text = this.#textOf(document);
    const key =
      operationName && document.definitions.length > 1 ? `${operationName} ${text}` : text;
    let run = this.#runs.get(key);
    if (run === undefined || run === 'seen once') {
      // Compiling costs more than one run saves.
      run = run || compileNow ? this.#compile(document, operationName) : 'seen once';
      this.#runs.set(key, run);
    }
    return typeof run === 'function' ? run : this.interpret(document, operationName);
  }

  interpret(given: DocumentNode, operationName: string | undefined): Run {
    const schema = this.#schema;
    const document = this.copyOf(given);
    return (rootValue, contextValue, variableValues) =>
      execute({ schema, document, operationName, rootValue, contextValue, variableValues });
  }

  /** A tree that nobody else holds, because graphql-jit writes onto the nodes. It has locations. */
  copyOf(document: DocumentNode): DocumentNode {
    return parse(this.#textOf(document));
  }

  #compile(document: DocumentNode, operationName: string | undefined): Run | 'too large' {
    if (countCompiledFields(this.#schema, document) > MAX_COMPILED_FIELDS) return 'too large';
    const compiled = compileQuery(this.#schema, this.copyOf(document), operationName);
    return isCompiledQuery(compiled) ? compiled.query : this.interpret(document, operationName);
  }

  #textOf(document: DocumentNode): string {
    let text = this.#texts.get(document);
    if (text === undefined) this.#texts.set(document, (text = print(document)));
    return text;
  }
}
