import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Context,
  type TextMapPropagator,
  type Tracer,
} from '@opentelemetry/api';
import { currentScope, withScope } from '../call-scope.ts';
import { codeOf } from '../system-errors.ts';

export interface Tracing {
  tracer: Tracer;
  propagator: TextMapPropagator;
}

/** Nothing in it may come from a secret, a variable, an argument or an error's message. */
export interface SpanDetails<Result> {
  name: string;
  /** An `INTERNAL` span is only ever a part of a trace. The others can also begin one. */
  kind: 'SERVER' | 'CLIENT' | 'INTERNAL';
  attributes?: Attributes;
  /** More attributes, once the work is done. An `error.type` marks the span as failed. */
  attributesOf?(result: Result): Attributes;
}

let tracing: Tracing | undefined;
/** A timer that a request has started keeps its scope, and must not add to its trace for ever. */
const ended = new WeakSet<Context>();

/** Turns spans on for the whole process, or off again. */
export function setTracing(given: Tracing | undefined): void {
  tracing = given;
}

/** Runs work in a span. While tracing is off, it only calls `work`. */
export function traced<Result>(
  describe: () => SpanDetails<NoInfer<Result>>,
  work: () => Promise<Result>,
): Promise<Result> {
  return tracing ? runInSpan(tracing, describe(), work) : work();
}

/** Makes the span that `work` begins a child of the `traceparent` in these headers, if there is one. */
export function joiningTrace<T>(headers: object | null | undefined, work: () => T): T {
  if (!tracing || !headers) return work();
  const remoteTrace = tracing.propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
  return withScope({ ...currentScope(), remoteTrace }, work);
}

/** What tells another Sightline process of the present span. Vendors never get it. */
export function traceHeaders(): Record<string, string> | undefined {
  const context = tracing && currentScope().trace;
  if (!context) return undefined;
  const headers = {};
  tracing?.propagator.inject(context, headers, defaultTextMapSetter);
  return headers;
}

async function runInSpan<Result>(
  { tracer }: Tracing,
  details: SpanDetails<Result>,
  work: () => Promise<Result>,
): Promise<Result> {
  const { name, kind, attributes } = details;
  const scope = currentScope();
  const isWithin = scope.trace !== undefined && !ended.has(scope.trace);
  if (kind === 'INTERNAL' && !isWithin) return work();
  const parent = (isWithin ? scope.trace : scope.remoteTrace) ?? ROOT_CONTEXT;
  const span = tracer.startSpan(name, { kind: SpanKind[kind], attributes }, parent);
  const inner = trace.setSpan(parent, span);
  let outcome: Attributes = {};
  try {
    const result = await withScope({ ...scope, trace: inner, remoteTrace: undefined }, work);
    outcome = details.attributesOf?.(result) ?? {};
    return result;
  } catch (error) {
    outcome = { 'error.type': codeOf(error) || '_OTHER' };
    throw error;
  } finally {
    ended.add(inner);
    if (outcome['error.type']) span.setStatus({ code: SpanStatusCode.ERROR });
    span.setAttributes(outcome).end();
  }
}
