import { traced } from '@sightline/base';
import { operationSpan, parseDateTime, toPublicError } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { readEndpointSdl, readSupergraphSdl } from '@sightline/schema';
import {
  assertScalarType,
  buildSchema,
  Kind,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { findVendorFields } from '../limits/vendor-fields.ts';
import type { GatewayLimits } from '../settings.ts';
import type { Backend } from './engines/engine.ts';
import { startEngines } from './engines/engines.ts';
import {
  Documents,
  type Admitted,
  type OperationParams,
  type Refused,
} from './operations/documents.ts';
import { locateError } from './operations/errors.ts';
import { rebuild } from './operations/rebuild.ts';
import type { RequestContext } from './request-context.ts';
import { mapOutcome, type Outcome } from './results.ts';

/** The composed graph, which answers alike on every engine. */
export interface Graph {
  /** Checks and normalises an operation. */
  admit(params: OperationParams): Admitted | Refused;
  /** Never rejects. */
  run(admitted: Admitted, context: RequestContext): Promise<Outcome>;
  close(): Promise<void>;
}

/** A wrong DateTime is refused here, and not once by each subgraph. A right one is passed on as text. */
function buildPublicSchema(): GraphQLSchema {
  const schema = buildSchema(readEndpointSdl(), { assumeValid: true, noLocation: true });
  function check(value: unknown): unknown {
    parseDateTime(value);
    return value;
  }
  const dateTime = assertScalarType(schema.getType('DateTime'));
  dateTime.parseValue = check;
  dateTime.parseLiteral = (node) => check(node.kind === Kind.STRING ? node.value : null);
  return schema;
}

export async function createGraph(
  platform: Platform,
  backend: Backend,
  limits: GatewayLimits,
): Promise<Graph> {
  const schema = buildPublicSchema();
  const vendorFields = findVendorFields(readSupergraphSdl());
  const engines = await startEngines(backend, { schema, vendorFields, logger: platform.logger });
  const documents = new Documents({ schema, vendorFields, limits, runsJoined: engines.runsJoined });

  /** A subgraph's errors are fit for clients already. Those of Hive itself are not. */
  function publish(error: GraphQLError): GraphQLError {
    const { code } = error.extensions;
    const isOurs = code !== undefined && code !== 'DOWNSTREAM_SERVICE_ERROR';
    return isOurs ? error : toPublicError(platform, error);
  }

  function answer(admitted: Admitted, result: ExecutionResult): ExecutionResult {
    const { operation } = admitted;
    if (operation.isVerbatim && !result.errors) return result;
    const { data = null, errors: ownErrors = [] }: ExecutionResult =
      operation.isVerbatim || result.data === null
        ? { data: result.data }
        : rebuild(schema, admitted, result.data ?? {});
    const errors = (result.errors ?? [])
      .map((error) => locateError(operation, publish(error)))
      .concat(ownErrors);
    return errors.length > 0 ? { data, errors } : { data };
  }

  async function run(admitted: Admitted, context: RequestContext): Promise<Outcome> {
    const { operation, variables, compileNow } = admitted;
    const document = operation.engineDocument.node;
    const send = context.sendNow;
    const sendNow: typeof send = send && ((result, mark) => send(answer(admitted, result), mark));
    try {
      const outcome = document
        ? await engines.of(operation).run({ ...context, document, variables, compileNow, sendNow })
        : {};
      return mapOutcome(outcome, (result) => answer(admitted, result));
    } catch (originalError) {
      const error = toPublicError(platform, { message: '', path: ['gateway'], originalError });
      return { data: null, errors: [error] };
    }
  }

  return {
    admit: (params) => documents.admit(params),
    run: (admitted, context) =>
      traced(
        () => operationSpan(admitted.operation.source.definition, context.requestId),
        () => run(admitted, context),
      ),
    close: () => engines.close(),
  };
}
