import type { SubgraphExecutor, SubgraphRequest } from '@sightline/graph';
import type { DocumentNode, ExecutionResult } from 'graphql';
import type { Variables } from '../operations/selection.ts';
import type { RequestContext, StreamState } from '../request-context.ts';
import { isStream, mapOutcome, type Outcome } from '../results.ts';

/**
 * `joined` needs every subgraph in this process, and is the fastest. The others are Hive's: `router`
 * plans with native code, and `stitching` runs everywhere. `auto` is the first of them that can run.
 */
export const ENGINES = ['auto', 'joined', 'router', 'stitching'] as const;

export interface FederatedBackend {
  engine: 'auto' | 'router' | 'stitching';
  /** By subgraph name. */
  executors: ReadonlyMap<string, SubgraphExecutor>;
  /** Runs a query here, on `joined`, if it has only these root fields and asks no vendor. */
  local?: { rootFields: readonly string[]; execute: SubgraphExecutor } | undefined;
}

/** What runs the operations. */
export type Backend = FederatedBackend | { engine: 'joined'; execute: SubgraphExecutor };

/** A normalised operation to run. */
export interface EngineRequest extends RequestContext {
  document: DocumentNode;
  variables: Variables;
  compileNow: boolean;
}

export interface Engine {
  run(request: EngineRequest): Promise<Outcome>;
  close(): Promise<void>;
}

function trackStream(state: StreamState, events: Outcome): Outcome {
  function noteMark({ data, errors, extensions }: ExecutionResult): ExecutionResult {
    state.mark = typeof extensions?.mark === 'string' ? extensions.mark : undefined;
    return errors ? { data, errors } : { data };
  }
  return mapOutcome(events, noteMark, (ending) => (state.isCut = ending === 'cut'));
}

export async function callSubgraph(
  execute: SubgraphExecutor,
  { document, operationName, variables }: Omit<SubgraphRequest, 'caller'>,
  { caller, requestId, compileNow, stream }: EngineRequest,
): Promise<Outcome> {
  const request = { document, operationName, variables, caller, requestId, compileNow };
  const outcome = await execute(request);
  return isStream(outcome) && stream ? trackStream(stream, outcome) : outcome;
}

export function joinedEngine(execute: SubgraphExecutor): Engine {
  return {
    run(request) {
      // Hive's engines merge into the results that they get, so only this one may share them.
      const sharing = { sharesResults: true, sendNow: request.sendNow };
      return callSubgraph((own) => execute({ ...own, ...sharing }), request, request);
    },
    close: () => Promise.resolve(),
  };
}
