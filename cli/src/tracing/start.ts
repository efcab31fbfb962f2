// It decides by the environment alone, so that a process without tracing never loads the SDK.
import type { Logger } from '@sightline/base';

const PROTOCOLS = ['http/protobuf', 'http/json'] as const;

function read(name: string): string {
  return process.env[`OTEL_${name}`]?.trim().toLowerCase() ?? '';
}

function isAskedFor(): boolean {
  if (read('SDK_DISABLED') === 'true') return false;
  const exporters = read('TRACES_EXPORTER');
  if (exporters !== '') return exporters.split(/\s*,\s*/).includes('otlp');
  return Boolean(read('EXPORTER_OTLP_TRACES_ENDPOINT') || read('EXPORTER_OTLP_ENDPOINT'));
}

/** Does nothing unless the standard OTEL_ variables ask for traces. `service` is the default `service.name`. */
export async function startTracing(
  service: string,
  logger: Logger,
): Promise<{ close(): Promise<void> }> {
  const off = { close: () => Promise.resolve() };
  if (!isAskedFor()) return off;
  const wanted = read('EXPORTER_OTLP_TRACES_PROTOCOL') || read('EXPORTER_OTLP_PROTOCOL');
  const protocol = PROTOCOLS.find((each) => each === (wanted || PROTOCOLS[0]));
  if (protocol) return (await import('./sdk.ts')).startSdk(service, protocol, logger);
  // The variables may have been set for a whole cluster, so this must not stop the start.
  logger.warn(
    `There are no traces, because OTEL_EXPORTER_OTLP_PROTOCOL must be ${PROTOCOLS.join(' or ')}`,
  );
  return off;
}
