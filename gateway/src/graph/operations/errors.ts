import {
  GraphQLError,
  type ASTNode,
  type ExecutionResult,
  type GraphQLErrorExtensions,
  type SourceLocation,
} from 'graphql';
import type { NormalizedOperation } from './normalize.ts';
import type { Field, Selection } from './selection.ts';

export type Path = readonly (string | number)[];

function locationOf({ loc }: ASTNode): SourceLocation[] {
  return loc ? [{ line: loc.startToken.line, column: loc.startToken.column }] : [];
}

/** An error at a field, with the `locations` of the client's own text. */
export class FieldError extends GraphQLError {
  override readonly locations: SourceLocation[];
  readonly fieldIndex: number;

  constructor(
    { message, extensions }: { message: string; extensions: GraphQLErrorExtensions },
    field: Field,
    path: Path | undefined,
  ) {
    // Given the nodes, GraphQLError would search the whole text for each one's line.
    super(message, { path, extensions });
    this.locations = (field.failure?.nodes ?? field.nodes).flatMap(locationOf);
    this.fieldIndex = field.index;
  }
}

/** Follows a path in the engine's keys, as far as it leads through fields that the client asked for. */
function followPath(
  { root, engineDocument }: NormalizedOperation,
  enginePath: Path,
): { field: Field | undefined; path: Path } {
  const path: (string | number)[] = [];
  let field: Field | undefined;
  for (const step of enginePath) {
    if (typeof step === 'string') {
      const selection: Selection | undefined = field ? field.selection : root;
      const next = selection?.fields.find((each) => engineDocument.keyOf(each) === step);
      if (!next) break;
      field = next;
    }
    path.push(typeof step === 'string' && field ? field.key : step);
  }
  return { field, path };
}

/** Gives an engine's error the client's keys and locations. */
export function locateError(operation: NormalizedOperation, error: GraphQLError): GraphQLError {
  const line = error.locations?.[0]?.line ?? 0;
  // In a verbatim answer, one path can stand for a field of each type of an interface.
  const { field, path } = operation.isVerbatim
    ? { field: error.path && operation.engineDocument.fieldOnLine(line), path: error.path }
    : followPath(operation, error.path ?? []);
  // Hive may add extensions of its own.
  const { code, accountId, retryAfterSeconds } = error.extensions;
  const extensions = { code, accountId, retryAfterSeconds };
  const { message } = error;
  if (field) return new FieldError({ message, extensions }, field, path);
  return new GraphQLError(message, { extensions });
}

/** Locates the errors in the text of another operation that has the same fields. */
export function relocateErrors(
  result: ExecutionResult,
  { fields }: NormalizedOperation,
): ExecutionResult {
  const errors = result.errors?.map((error) => {
    const field = error instanceof FieldError ? fields[error.fieldIndex] : undefined;
    return field ? new FieldError(error, field, error.path) : error;
  });
  return { ...result, errors };
}
