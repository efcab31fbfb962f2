import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** What /metrics reports for one process. */
export class Metrics {
  readonly registry = new Registry();

  readonly vendorCalls = new Counter({
    name: 'sightline_vendor_calls_total',
    help: 'Calls to vendors. The outcome is the HTTP status, or "failed" when none came.',
    labelNames: ['account', 'operation', 'outcome'],
    registers: [this.registry],
  });

  readonly vendorLatency = new Histogram({
    name: 'sightline_vendor_call_seconds',
    help: 'How long vendors take to answer.',
    labelNames: ['account'],
    registers: [this.registry],
  });

  readonly quotaLeft = new Gauge({
    name: 'sightline_vendor_quota_remaining',
    help: "Calls left in each window of an account's quota.",
    labelNames: ['account', 'window_seconds'],
    registers: [this.registry],
  });

  readonly pushLag = new Histogram({
    name: 'sightline_push_lag_seconds',
    help: 'From when an event occurred until it was in the journal.',
    labelNames: ['account'],
    buckets: [0.5, 1, 2, 5, 15, 60, 300, 3600],
    registers: [this.registry],
  });

  readonly feedDelay = new Gauge({
    name: 'sightline_feed_delay_seconds',
    help: "How old an account's newest alarms may be.",
    labelNames: ['account'],
    registers: [this.registry],
  });

  readonly accountProblem = new Gauge({
    name: 'sightline_account_problem',
    help: '1 while an account has a `problem`.',
    labelNames: ['account'],
    registers: [this.registry],
  });

  readonly misdatedEvents = new Counter({
    name: 'sightline_misdated_events_total',
    help: "Alarms that were dated by their arrival, because the device's time was absurd.",
    labelNames: ['account'],
    registers: [this.registry],
  });

  readonly skippedRows = new Counter({
    name: 'sightline_skipped_rows_total',
    help: 'Rows and frames from vendors that could not be used.',
    labelNames: ['account', 'kind'],
    registers: [this.registry],
  });

  readonly redisUp = new Gauge({
    name: 'sightline_redis_up',
    help: 'Whether Redis can be used. While it is 0, the label gives the cause.',
    labelNames: ['cause'],
    registers: [this.registry],
  });

  readonly redisWarning = new Gauge({
    name: 'sightline_redis_warning',
    help: 'Present for each setting or state of Redis that may do harm later.',
    labelNames: ['cause'],
    registers: [this.registry],
  });

  readonly archiveUp = new Gauge({
    name: 'sightline_archive_up',
    help: 'Whether the archive can be used. While it is 0, the label gives the cause.',
    labelNames: ['cause'],
    registers: [this.registry],
  });

  readonly archiveWaiting = new Gauge({
    name: 'sightline_archive_waiting_bytes',
    help: 'Fixes and trips that wait in memory for the archive.',
    registers: [this.registry],
  });

  readonly archiveLag = new Gauge({
    name: 'sightline_archive_lag_seconds',
    help: 'How long ago the archive last had all of the journal. Up to 10 while no event comes.',
    registers: [this.registry],
  });

  readonly backfillLeft = new Gauge({
    name: 'sightline_backfill_remaining_seconds',
    help: "The time that is still to be read from the vendor's history, summed over devices.",
    labelNames: ['account', 'kind'],
    registers: [this.registry],
  });

  readonly webhookAttempts = new Counter({
    name: 'sightline_webhook_attempts_total',
    help: 'Outgoing webhooks. The outcome is the HTTP status, or "failed" when none came.',
    labelNames: ['endpoint', 'outcome'],
    registers: [this.registry],
  });

  readonly webhookFailing = new Gauge({
    name: 'sightline_webhook_failing_seconds',
    help: 'How long every attempt at an endpoint has failed. 0 while it works.',
    labelNames: ['endpoint'],
    registers: [this.registry],
  });

  readonly webhookWaiting = new Gauge({
    name: 'sightline_webhook_waiting_messages',
    help: 'Messages that are still to be delivered to an endpoint.',
    labelNames: ['endpoint'],
    registers: [this.registry],
  });

  readonly webhookMissed = new Gauge({
    name: 'sightline_webhook_missed_messages',
    help: 'Messages that were dropped undelivered, and have not been replayed.',
    labelNames: ['endpoint'],
    registers: [this.registry],
  });

  readonly subscribers = new Gauge({
    name: 'sightline_subscribers',
    help: "Clients' open subscriptions.",
    registers: [this.registry],
  });

  readonly listeners = new Gauge({
    name: 'sightline_listeners',
    help: 'Open subscriptions inside subgraphs. One can serve many subscribers.',
    registers: [this.registry],
  });
}
