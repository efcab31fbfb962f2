import { toPublicError } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { GraphQLError, type ExecutionResult } from 'graphql';
import { mapOutcome } from '../graph/results.ts';
import type { Around } from './around-execution.ts';

const CODES_OF_HIVE = ['DOWNSTREAM_SERVICE_ERROR', undefined];

/** Gives every error of an execution one of our codes, and nothing that a client should not see. */
export function errorCodes(platform: Platform): Around {
  function publish(error: GraphQLError): GraphQLError {
    const { code, accountId, retryAfterSeconds } = error.extensions;
    if (CODES_OF_HIVE.includes(code as string | undefined)) return toPublicError(platform, error);
    return new GraphQLError(error.message, {
      path: error.path,
      extensions: { code, accountId, retryAfterSeconds },
    });
  }

  function publishAll(result: ExecutionResult): ExecutionResult {
    if (!result.errors) return result;
    // The router engine keeps one list for a whole subscription, and would repeat old errors with each event.
    const errors = (result.errors as GraphQLError[]).splice(0).map(publish);
    return { ...result, data: result.data ?? null, errors };
  }

  return async (args, proceed) => {
    try {
      return mapOutcome(await proceed(args), publishAll);
    } catch (originalError) {
      return {
        data: null,
        errors: [toPublicError(platform, { message: '', path: ['gateway'], originalError })],
      };
    }
  };
}
