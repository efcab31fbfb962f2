import { pino, type DestinationStream, type LevelWithSilent, type Logger } from 'pino';
import { currentScope } from '../call-scope.ts';
import { SightlineError } from '../errors.ts';
import type { Secrets } from '../secrecy/secrets.ts';

export type { DestinationStream, Logger };

// An error's other properties can hold a whole request, with its headers and body.
function describe(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return String(error);
  return {
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error instanceof SightlineError || 'code' in error ? undefined : error.stack,
    cause: error.cause === undefined || depth > 3 ? undefined : describe(error.cause, depth + 1),
  };
}

/** Writes one JSON object a line. Log a failure under the key `error`. */
export function createLogger(
  level: LevelWithSilent,
  secrets: Secrets,
  destination: DestinationStream,
): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: (error: unknown) => describe(error) },
      mixin: () => ({ requestId: currentScope().requestId }),
    },
    { write: (line) => destination.write(secrets.redact(line)) },
  );
}
