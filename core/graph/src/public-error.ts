import { asSightlineError, badInput, SightlineError } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';

type Located = Pick<GraphQLFormattedError, 'message' | 'path' | 'locations'> & {
  originalError?: unknown;
};

function causeOf({ message, path, originalError }: Located): SightlineError {
  if (originalError instanceof SightlineError) return originalError;
  // Without a path, execution never began: the arguments or variables were wrong.
  const isAboutInput =
    !path?.length && (originalError === undefined || originalError instanceof GraphQLError);
  return isAboutInput ? badInput(message) : asSightlineError(originalError ?? new Error(message));
}

/** The form in which an error leaves the server. A bug is logged here, and leaves only as a code. */
export function toPublicError(
  { secrets, logger }: Pick<Platform, 'secrets' | 'logger'>,
  located: Located,
): GraphQLError {
  const { code, message, details, cause } = causeOf(located);
  if (code === 'INTERNAL_SERVER_ERROR') {
    logger.error({ error: cause, path: located.path }, 'An operation failed');
  }
  const { accountId, retryAfterSeconds } = details;
  const error = new GraphQLError(secrets.redact(message), {
    path: located.path,
    extensions: {
      code,
      ...(accountId && { accountId }),
      ...(retryAfterSeconds && { retryAfterSeconds }),
    },
  });
  return Object.assign(error, { locations: located.locations });
}
