import {
  ANONYMOUS,
  currentScope,
  SECOND_MS,
  withScope,
  type Caller,
  type CallScope,
} from '@sightline/base';
import type { Platform } from '@sightline/platform';
import {
  createSourceEventStream,
  getOperationAST,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
} from 'graphql';
import { Compiler, type Run } from './compiler.ts';
import { toPublicError } from './public-error.ts';
import { SharedResults, type RunItem } from './shared-results.ts';
import type { Subgraph } from './subgraph.ts';
import { SubscriptionQueue } from './subscription-queue.ts';

export type SendNow = (result: ExecutionResult, mark: string | undefined) => boolean;

export interface SubgraphRequest {
  document: DocumentNode;
  operationName?: string | undefined;
  variables?: Record<string, unknown> | undefined;
  caller: Caller;
  requestId?: string | undefined;
  /** Compiles a query at its first use, and not at its second. */
  compileNow?: boolean | undefined;
  /** The reader changes no result, so a subscription may get the same `data` as others. */
  sharesResults?: boolean | undefined;
  /** Is offered a subscription's result while `next` waits. If it returns false, `next` gives the result. */
  sendNow?: SendNow | undefined;
}

/**
 * An event of a subscription carries its queue's mark as `extensions.mark`. The `locations` of errors
 * are in the document as `print` writes it.
 */
export type SubgraphExecutor = (
  request: SubgraphRequest,
) => Promise<ExecutionResult | AsyncIterableIterator<ExecutionResult>>;

export type Executable = Pick<Subgraph, 'schema' | 'createContext'>;

export function operationScope(
  { settings }: Platform,
  { caller, requestId }: Pick<SubgraphRequest, 'caller' | 'requestId'>,
): CallScope {
  const { vendorCallsPerOperation, operationSeconds } = settings.limits;
  return {
    priority: 'interactive',
    requestId,
    trace: currentScope().trace,
    callerId: caller.id === ANONYMOUS.id ? undefined : caller.id,
    allowance: {
      calls: vendorCallsPerOperation,
      deadline: performance.now() + operationSeconds * SECOND_MS,
    },
  };
}

/** Runs operations that the gateway has validated and normalised. */
export function createExecutor(platform: Platform, subgraph: Executable): SubgraphExecutor {
  const { schema } = subgraph;
  const compiler = new Compiler(schema);
  const sharedResults = new SharedResults();

  function publish(result: ExecutionResult): ExecutionResult {
    return result.errors
      ? { ...result, errors: result.errors.map((error) => toPublicError(platform, error)) }
      : result;
  }

  function runOnce(request: SubgraphRequest, run: Run, root?: unknown): ReturnType<Run> {
    const context = subgraph.createContext(request.caller);
    const result = withScope(operationScope(platform, request), () =>
      run(root, context, request.variables),
    );
    return result instanceof Promise ? result.then(publish) : publish(result);
  }

  function itemRunner(request: SubgraphRequest, run: Run): (item: unknown) => ReturnType<Run> {
    // An item comes in the scope of its feed, and belongs to the trace of its subscription.
    const scope = currentScope();
    const runItem: RunItem = (item, caller) =>
      withScope(scope, () => runOnce({ ...request, caller }, run, item));
    if (request.sharesResults) return sharedResults.join(request, runItem);
    return (item) => runItem(item, request.caller);
  }

  async function subscribe(request: SubgraphRequest, run: Run): ReturnType<SubgraphExecutor> {
    const { operationName, variables: variableValues, caller, sendNow } = request;
    const document = compiler.copyOf(request.document);
    const contextValue = subgraph.createContext(caller);
    const source = await withScope(operationScope(platform, request), () =>
      createSourceEventStream({ schema, document, operationName, variableValues, contextValue }),
    );
    if (!(Symbol.asyncIterator in source)) return publish(source);

    const events = source[Symbol.asyncIterator]();
    const resultOf = itemRunner(request, run);
    const queue = source instanceof SubscriptionQueue ? source : undefined;
    if (queue && sendNow) {
      queue.takeNow = (item, mark) => {
        const result = resultOf(item);
        return !(result instanceof Promise) && sendNow(result, mark);
      };
    }
    let isOpen = true;
    platform.metrics.listeners.inc();
    function finish(): IteratorReturnResult<undefined> {
      if (isOpen) platform.metrics.listeners.dec();
      isOpen = false;
      return { done: true, value: undefined };
    }
    const results: AsyncIterableIterator<ExecutionResult> = {
      async next() {
        try {
          const event = isOpen ? await events.next() : finish();
          if (event.done) return finish();
          const mark = queue?.mark;
          const result = await resultOf(event.value);
          if (mark === undefined) return { value: result };
          return { value: { data: result.data, errors: result.errors, extensions: { mark } } };
        } catch (originalError) {
          finish();
          return { value: { errors: [toPublicError(platform, { message: '', originalError })] } };
        }
      },
      async return() {
        await events.return?.();
        return finish();
      },
      [Symbol.asyncIterator]: () => results,
    };
    return results;
  }

  return async (request) => {
    const { document, operationName, compileNow = false } = request;
    const kind = getOperationAST(document, operationName)?.operation;
    if (kind === OperationTypeNode.SUBSCRIPTION) {
      return subscribe(request, compiler.prepare(document, operationName, true));
    }
    // graphql-jit would go on to the next mutation after one whose failure must stop the rest.
    const run =
      kind === OperationTypeNode.MUTATION
        ? compiler.interpret(document, operationName)
        : compiler.prepare(document, operationName, compileNow);
    return runOnce(request, run);
  };
}
