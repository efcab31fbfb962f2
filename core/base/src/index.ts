export {
  currentScope,
  PRIORITIES,
  withPriority,
  withScope,
  type CallScope,
  type Priority,
  type SendGuard,
} from './call-scope.ts';
export { ANONYMOUS, maySee, SCOPES, type Caller, type Scope } from './caller.ts';
export {
  configFile,
  configText,
  configTimeZone,
  configUrl,
  readCertificates,
  type ConfigContext,
} from './config-values.ts';
export {
  asSightlineError,
  badInput,
  hasCode,
  quoted,
  SightlineError,
  type ErrorCode,
  type ErrorDetails,
} from './errors.ts';
export { batchesOf, readHistory } from './history/read.ts';
export type { Chunk, History, HistoryQuery, TrackPoint } from './history/types.ts';
export { urlOf, type ListenAddress } from './http/listen-address.ts';
export {
  parseAccountRoute,
  readBody,
  readBodyOrRefuse,
  send,
  sendProblem,
} from './http/messages.ts';
export { isLoopbackHost, webhookUrlFor } from './http/reach.ts';
export { parseJson } from './json.ts';
export { groupNameProblem, labelProblem, normalizeGroups, normalizeLabel } from './labels.ts';
export { groupBy, inBatches } from './lists.ts';
export {
  deviceIdOf,
  identify,
  isValidFix,
  NO_SETTINGS,
  splitId,
  type AccountEntry,
  type DeviceDescription,
  type DeviceRecord,
  type DeviceSettings,
  type EventDraft,
  type EventRecord,
  type Instant,
  type MediaDraft,
  type MediaRecord,
  type RecordingDraft,
  type Status,
  type StatusReport,
  type TaskInput,
  type TaskOutcome,
  type TaskRecord,
  type TripDraft,
  type TripRecord,
} from './model.ts';
export { createLogger, type DestinationStream, type Logger } from './observe/logger.ts';
export { Metrics } from './observe/metrics.ts';
export {
  joiningTrace,
  setTracing,
  traced,
  traceHeaders,
  type SpanDetails,
} from './observe/tracing.ts';
export { createAgents } from './outbound/agents.ts';
export { Dialer, type MetCertificate } from './outbound/dialer.ts';
export { fetchOutside } from './outbound/fetch.ts';
export { dialProblemOf, failedBeforeSending, networkFailure } from './outbound/network-failure.ts';
export { Proxies } from './outbound/proxies.ts';
export { isPublicOrIn } from './outbound/networks.ts';
export { retryAfterMs } from './outbound/retry-after.ts';
export { VendorHttp, type VendorReply, type VendorRequest } from './outbound/vendor-http.ts';
export { Cipher, digest } from './secrecy/cipher.ts';
export { Secrets } from './secrecy/secrets.ts';
export { SerialQueue } from './serial-queue.ts';
export { tuningShape, vendorLimitsShape, type Settings } from './settings.ts';
export { SingleFlight } from './single-flight.ts';
export { codeOf, messageOf, socketError } from './system-errors.ts';
export { backoffMs } from './time/backoff.ts';
export {
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  SECOND_MS,
  sleep,
  systemClock,
  type Clock,
} from './time/clock.ts';
export { formatRfc3339, parseRfc3339 } from './time/rfc3339.ts';
export { Wakeup } from './time/wakeup.ts';
export { TimeZone } from './time/zone.ts';
