import {
  execute,
  getNamedType,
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

/** Turns operations into functions with graphql-jit, once they prove to be repeated. */
export class Compiler {
  readonly #schema: GraphQLSchema;
  readonly #texts = new WeakMap<DocumentNode, string>();
  readonly #runs = new LRUCache<string, Run | 'seen once'>({
    max: 1000,
    maxSize: 500_000,
    sizeCalculation: (_, text) => text.length,
  });

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
  }

  prepare(document: DocumentNode, operationName: string | undefined, willRepeat: boolean): Run {
    const printed = this.#texts.get(document) ?? print(document);
    this.#texts.set(document, printed);
    const text =
      operationName && document.definitions.length > 1 ? `${operationName} ${printed}` : printed;
    const known = this.#runs.get(text);
    if (typeof known === 'function') return known;

    const schema = this.#schema;
    const interpret: Run = (rootValue, contextValue, variableValues) =>
      execute({ schema, document, operationName, rootValue, contextValue, variableValues });
    // Compiling costs more than one run saves.
    if (known === undefined && !willRepeat) {
      this.#runs.set(text, 'seen once');
      return interpret;
    }
    const compiled = this.#takesJson(document)
      ? undefined
      : compileQuery(schema, document, operationName);
    const run = compiled && isCompiledQuery(compiled) ? compiled.query : interpret;
    this.#runs.set(text, run);
    return run;
  }

  /** graphql-jit does not fill in variables that stand inside a JSON literal. */
  #takesJson(document: DocumentNode): boolean {
    const typeInfo = new TypeInfo(this.#schema);
    let takesJson = false;
    const check = (): void =>
      void (takesJson ||= getNamedType(typeInfo.getInputType())?.name === 'JSON');
    visit(document, visitWithTypeInfo(typeInfo, { ObjectValue: check, ListValue: check }));
    return takesJson;
  }
}
