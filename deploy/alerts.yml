# Prometheus alert rules. List this file under `rule_files`, and scrape /metrics on every process.
groups:
  - name: sightline
    rules:
      # Angelcam without webhooks is polled within its quota. Raise the bound for such an account.
      - alert: SightlineFeedDelayed
        expr: max by (account) (sightline_feed_delay_seconds) > 3600
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: 'Alarms of {{ $labels.account }} may be {{ $value | humanizeDuration }} late.'

      - alert: SightlineAccountProblem
        expr: max by (account) (sightline_account_problem) == 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.account }} has a problem, which the query `accounts { state problem }` names.'

      - alert: SightlineRedisUnusable
        expr: min by (cause) (sightline_redis_up{cause!=""}) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: 'Redis cannot be used: {{ $labels.cause }}. /readyz gives the cure.'

      # A process without an archive reports 0 with no cause.
      - alert: SightlineArchiveUnusable
        expr: min by (cause) (sightline_archive_up{cause!=""}) == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: 'The archive cannot be used: {{ $labels.cause }}'

      - alert: SightlineArchiveBehind
        expr: max(sightline_archive_lag_seconds) > 300
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'The archive is {{ $value | humanizeDuration }} behind the journal.'

      - alert: SightlineWebhookFailing
        expr: max by (endpoint) (sightline_webhook_failing_seconds) > 600
        labels: { severity: warning }
        annotations:
          summary: 'Every delivery to {{ $labels.endpoint }} has failed for {{ $value | humanizeDuration }}.'
