groups:
  - name: cutstream
    rules:
      - alert: CutstreamDown
        # A target that service discovery has dropped has no `up` series, so a job seen in the last day counts as 0.
        expr: |
          (
            max by (pipeline, job) (up{job=~".*cutstream.*"})
            or
            0 * max by (pipeline, job) (last_over_time(up{job=~".*cutstream.*"}[1d]))
          ) == 0
          or
          label_replace(absent_over_time(up{job=~".*cutstream.*"}[1d]), "job", "cutstream", "", "")
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No instance of {{ $labels.job }} answers
          runbook: docs/runbook.md#cutstreamdown

      - alert: CutstreamLagHigh
        # The second test catches a small stream that has stalled: over a minute of input at the current pace.
        expr: |
          sum by (pipeline) (cutstream_ingest_lag_records) > 100000
          or
          sum by (pipeline) (cutstream_ingest_lag_records)
            > 1000 + 60 * sum by (pipeline) (rate(cutstream_ingest_events_total[5m]))
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.pipeline }} is {{ $value | humanize }} records behind its topic'
          runbook: docs/runbook.md#cutstreamlaghigh

      - alert: CutstreamVersionStale
        # An unchanged graph publishes nothing, so age alone is no fault.
        expr: |
          min by (pipeline) (cutstream_version_age_seconds) > 120
          and
          sum by (pipeline) (rate(cutstream_ingest_events_total[2m])) > 0
          and
          max by (pipeline) (changes(cutstream_version_events[2m])) == 0
        for: 3m
        labels:
          severity: critical
        annotations:
          summary: '{{ $labels.pipeline }} takes events, but its version is {{ $value | humanizeDuration }} old'
          runbook: docs/runbook.md#cutstreamversionstale

      - alert: CutstreamPartitionMissing
        expr: max by (pipeline, state) (cutstream_partitions{state!="ok"}) > 0
        for: 3m
        labels:
          severity: critical
        annotations:
          summary: '{{ $labels.pipeline }} has {{ $value }} {{ $labels.state }} partitions'
          runbook: docs/runbook.md#cutstreampartitionmissing

      - alert: CutstreamErrorOverTarget
        expr: max by (pipeline) (cutstream_error_alarm) == 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: The measured error of {{ $labels.pipeline }} is above its epsilon
          runbook: docs/runbook.md#cutstreamerrorovertarget

      - alert: CutstreamRejectsHigh
        expr: |
          sum by (pipeline) (rate(cutstream_ingest_rejected_total[5m]))
            / sum by (pipeline) (rate(cutstream_ingest_rejected_total[5m]) + rate(cutstream_ingest_events_total[5m]))
          > 0.01
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.pipeline }} rejects {{ $value | humanizePercentage }} of its input'
          runbook: docs/runbook.md#cutstreamrejectshigh

      - alert: CutstreamEventsEarly
        # One host with a wrong clock is a tiny share of a large stream, so this counts events.
        expr: sum by (pipeline) (increase(cutstream_ingest_early_total[10m])) >= 2
        for: 1m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.pipeline }} gets events that are stamped ahead of the clock'
          runbook: docs/runbook.md#cutstreameventsearly

      - alert: CutstreamEventsLate
        expr: |
          sum by (pipeline) (rate(cutstream_ingest_late_total[10m]))
            / sum by (pipeline) (rate(cutstream_ingest_events_total[10m]))
          > 0.001
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: '{{ $value | humanizePercentage }} of the events of {{ $labels.pipeline }} are too old for its window'
          runbook: docs/runbook.md#cutstreameventslate

      - alert: CutstreamWatchedCutCollapsing
        # The median, unlike the mean, is not raised by a burst, nor lowered by the fall itself for half an hour.
        expr: |
          max by (pipeline, cut) (cutstream_watched_cut_sparsified)
            / max by (pipeline, cut) (quantile_over_time(0.5, cutstream_watched_cut_sparsified[1h]))
          < 0.5
        for: 15s
        labels:
          severity: critical
        annotations:
          summary: The cut around {{ $labels.cut }} is down to {{ $value | humanizePercentage }} of its usual value
          runbook: docs/runbook.md#cutstreamwatchedcutcollapsing

      - alert: CutstreamLinkFell
        expr: max by (pipeline, kind) (cutstream_change_size{kind=~"link|group", direction="fell"}) >= 0.5
        for: 15s
        labels:
          severity: warning
        annotations:
          summary: 'A {{ $labels.kind }} in {{ $labels.pipeline }} has lost {{ $value | humanizePercentage }} of its weight'
          runbook: docs/runbook.md#cutstreamlinkfell

      - alert: CutstreamHistoryFailing
        expr: sum by (pipeline) (increase(cutstream_history_failures_total[10m])) > 0
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: The history of {{ $labels.pipeline }} cannot be stored or searched
          runbook: docs/runbook.md#cutstreamhistoryfailing
