import { setTimeout as delay } from 'node:timers/promises';
import { setGlobalErrorHandler, W3CTraceContextPropagator } from '@opentelemetry/core';
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { MINUTE_MS, SECOND_MS, setTracing, type Logger } from '@sightline/base';
import manifest from '../../../package.json' with { type: 'json' };

/** A collector that is away must not hold up a stop. */
const LAST_EXPORT_MS = 3 * SECOND_MS;

/** The SDK reads the other variables itself: the endpoint, headers, sampler and the queue's bounds. */
export async function startSdk(
  service: string,
  protocol: 'http/protobuf' | 'http/json',
  logger: Logger,
): Promise<{ close(): Promise<void> }> {
  const { OTLPTraceExporter } = await (protocol === 'http/json'
    ? import('@opentelemetry/exporter-trace-otlp-http')
    : import('@opentelemetry/exporter-trace-otlp-proto'));
  const own = { 'service.name': service, 'service.version': manifest.version };
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes(own))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });

  let warnedAt = -Infinity;
  function warn(error: unknown): void {
    if (performance.now() - warnedAt < MINUTE_MS) return;
    warnedAt = performance.now();
    logger.warn({ error }, 'Could not export spans. Check OTEL_EXPORTER_OTLP_ENDPOINT');
  }
  setGlobalErrorHandler(warn);
  setTracing({
    tracer: provider.getTracer('sightline', manifest.version),
    propagator: new W3CTraceContextPropagator(),
  });

  return {
    async close() {
      setTracing(undefined);
      await Promise.race([
        provider.shutdown().catch(warn),
        delay(LAST_EXPORT_MS, null, { ref: false }),
      ]);
    },
  };
}
