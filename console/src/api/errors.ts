import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import { z } from 'zod/mini';

const errorBodySchema = z.object({ errors: z.array(z.object({ message: z.string() })) });

/** The API's `extensions.code`. Undefined when no answer came. */
export function codeOf(error: unknown): string | undefined {
  const code = CombinedGraphQLErrors.is(error) ? error.errors[0]?.extensions?.code : undefined;
  return typeof code === 'string' ? code : undefined;
}

function messageInBody({ bodyText }: ServerError): string | undefined {
  try {
    return errorBodySchema.parse(JSON.parse(bodyText)).errors[0]?.message;
  } catch {
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  if (ServerError.is(error)) {
    return messageInBody(error) ?? `The gateway answered ${error.statusCode}.`;
  }
  // This is how fetch fails.
  if (error instanceof TypeError) return 'The gateway cannot be reached.';
  return error instanceof Error ? error.message : String(error);
}
