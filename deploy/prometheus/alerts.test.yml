# promtool test rules deploy/prometheus/alerts.test.yml
# Each test holds a pipeline that must fire, beside look-alikes that must not.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one live instance is enough
    interval: 1m
    input_series:
      - { series: 'up{pipeline="p",job="cutstream-aggregator"}', values: 1 0x9 }
      - { series: 'up{pipeline="p",job="cutstream-ingest",instance="a"}', values: 0x10 }
      - { series: 'up{pipeline="p",job="cutstream-ingest",instance="b"}', values: 1x10 }
    alert_rule_test:
      - { alertname: CutstreamDown, eval_time: 2m }
      - alertname: CutstreamDown
        eval_time: 3m
        exp_alerts:
          - exp_labels: { pipeline: p, job: cutstream-aggregator, severity: critical }
            exp_annotations:
              summary: No instance of cutstream-aggregator answers
              runbook: docs/runbook.md#cutstreamdown

  - name: a job whose targets have disappeared is down, and one that was scaled in is not
    interval: 1m
    input_series:
      - { series: 'up{pipeline="p",job="cutstream-aggregator"}', values: 1x3 stale }
      - { series: 'up{pipeline="p",job="cutstream-ingest",instance="a"}', values: 1x3 stale }
      - { series: 'up{pipeline="p",job="cutstream-ingest",instance="b"}', values: 1x20 }
    alert_rule_test:
      - { alertname: CutstreamDown, eval_time: 5m }
      - alertname: CutstreamDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: { pipeline: p, job: cutstream-aggregator, severity: critical }
            exp_annotations:
              summary: No instance of cutstream-aggregator answers
              runbook: docs/runbook.md#cutstreamdown

  - name: no target at all is down
    interval: 1m
    input_series:
      - { series: 'up{job="other"}', values: 1x10 }
    alert_rule_test:
      - alertname: CutstreamDown
        eval_time: 5m
        exp_alerts:
          - exp_labels: { job: cutstream, severity: critical }
            exp_annotations:
              summary: No instance of cutstream answers
              runbook: docs/runbook.md#cutstreamdown

  - name: lag counts when it is large, or when a small stream has stalled
    interval: 1m
    input_series:
      - { series: 'cutstream_ingest_lag_records{pipeline="large",partition="0"}', values: 60000x20 }
      - { series: 'cutstream_ingest_lag_records{pipeline="large",partition="1"}', values: 60000x20 }
      - { series: 'cutstream_ingest_lag_records{pipeline="stalled"}', values: 5000x20 }
      - { series: 'cutstream_ingest_events_total{pipeline="stalled"}', values: 7x20 }
      - { series: 'cutstream_ingest_lag_records{pipeline="busy"}', values: 5000x20 }
      - { series: 'cutstream_ingest_events_total{pipeline="busy"}', values: 0+60000x20 }
    alert_rule_test:
      - { alertname: CutstreamLagHigh, eval_time: 9m }
      - alertname: CutstreamLagHigh
        eval_time: 15m
        exp_alerts:
          - exp_labels: { pipeline: large, severity: warning }
            exp_annotations:
              summary: large is 120k records behind its topic
              runbook: docs/runbook.md#cutstreamlaghigh
          - exp_labels: { pipeline: stalled, severity: warning }
            exp_annotations:
              summary: stalled is 5k records behind its topic
              runbook: docs/runbook.md#cutstreamlaghigh

  - name: an old version is a fault only while events go unseen
    interval: 1m
    input_series:
      - { series: 'cutstream_version_age_seconds{pipeline="stuck"}', values: 0+60x10 }
      - { series: 'cutstream_ingest_events_total{pipeline="stuck"}', values: 0+100x10 }
      - { series: 'cutstream_version_events{pipeline="stuck"}', values: 0x10 }
      - { series: 'cutstream_version_age_seconds{pipeline="quiet"}', values: 0+60x10 }
      - { series: 'cutstream_ingest_events_total{pipeline="quiet"}', values: 100x10 }
      - { series: 'cutstream_version_events{pipeline="quiet"}', values: 100x10 }
      - { series: 'cutstream_version_age_seconds{pipeline="unchanged"}', values: 0+60x10 }
      - { series: 'cutstream_ingest_events_total{pipeline="unchanged"}', values: 0+100x10 }
      - { series: 'cutstream_version_events{pipeline="unchanged"}', values: 0+100x10 }
    alert_rule_test:
      - { alertname: CutstreamVersionStale, eval_time: 5m }
      - alertname: CutstreamVersionStale
        eval_time: 10m
        exp_alerts:
          - exp_labels: { pipeline: stuck, severity: critical }
            exp_annotations:
              summary: stuck takes events, but its version is 10m 0s old
              runbook: docs/runbook.md#cutstreamversionstale

  - name: a rebalance is not a missing partition
    interval: 1m
    input_series:
      - { series: 'cutstream_partitions{pipeline="p",state="ok"}', values: 2x10 }
      - { series: 'cutstream_partitions{pipeline="p",state="missing"}', values: 2x10 }
      - { series: 'cutstream_partitions{pipeline="p",state="stale"}', values: 0 0 0 0 1 1 0x4 }
    alert_rule_test:
      - alertname: CutstreamPartitionMissing
        eval_time: 5m
        exp_alerts:
          - exp_labels: { pipeline: p, state: missing, severity: critical }
            exp_annotations:
              summary: p has 2 missing partitions
              runbook: docs/runbook.md#cutstreampartitionmissing

  - name: the aggregator gets time to bring its error down
    interval: 1m
    input_series:
      - { series: 'cutstream_error_alarm{pipeline="over"}', values: 1x10 }
      - { series: 'cutstream_error_alarm{pipeline="recovering"}', values: 1 1 1 0 0 1 1 0x3 }
    alert_rule_test:
      - alertname: CutstreamErrorOverTarget
        eval_time: 6m
        exp_alerts:
          - exp_labels: { pipeline: over, severity: warning }
            exp_annotations:
              summary: The measured error of over is above its epsilon
              runbook: docs/runbook.md#cutstreamerrorovertarget

  - name: rejects count as a share of the input
    interval: 1m
    input_series:
      - { series: 'cutstream_ingest_rejected_total{pipeline="broken"}', values: 0+60x20 }
      - { series: 'cutstream_ingest_events_total{pipeline="broken"}', values: 0x20 }
      - { series: 'cutstream_ingest_rejected_total{pipeline="busy"}', values: 0+60x20 }
      - { series: 'cutstream_ingest_events_total{pipeline="busy"}', values: 0+60000x20 }
      - { series: 'cutstream_ingest_rejected_total{pipeline="idle"}', values: 0x20 }
      - { series: 'cutstream_ingest_events_total{pipeline="idle"}', values: 0x20 }
    alert_rule_test:
      - alertname: CutstreamRejectsHigh
        eval_time: 15m
        exp_alerts:
          - exp_labels: { pipeline: broken, severity: warning }
            exp_annotations:
              summary: broken rejects 100% of its input
              runbook: docs/runbook.md#cutstreamrejectshigh

  - name: the end of a burst is not a collapse
    interval: 1m
    input_series:
      - { series: 'cutstream_watched_cut_sparsified{pipeline="p",cut="eu"}', values: 100x30 15x9 }
      - { series: 'cutstream_watched_cut_sparsified{pipeline="p",cut="us"}', values: 100x25 9000x4 90x9 }
      - { series: 'cutstream_watched_cut_sparsified{pipeline="p",cut="empty"}', values: 0x40 }
    alert_rule_test:
      - { alertname: CutstreamWatchedCutCollapsing, eval_time: 30m }
      - alertname: CutstreamWatchedCutCollapsing
        eval_time: 33m
        exp_alerts:
          - exp_labels: { pipeline: p, cut: eu, severity: critical }
            exp_annotations:
              summary: The cut around eu is down to 15% of its usual value
              runbook: docs/runbook.md#cutstreamwatchedcutcollapsing

  - name: a few early events count, and late ones by their share
    interval: 1m
    input_series:
      - { series: 'cutstream_ingest_early_total{pipeline="skewed"}', values: 0x20 32x10 }
      - { series: 'cutstream_ingest_early_total{pipeline="mended"}', values: 500x30 }
      - { series: 'cutstream_ingest_late_total{pipeline="skewed"}', values: 0+100x30 }
      - { series: 'cutstream_ingest_events_total{pipeline="skewed"}', values: 0+1000x30 }
      - { series: 'cutstream_ingest_late_total{pipeline="large"}', values: 0+100x30 }
      - { series: 'cutstream_ingest_events_total{pipeline="large"}', values: 0+1000000x30 }
    alert_rule_test:
      - alertname: CutstreamEventsEarly
        eval_time: 25m
        exp_alerts:
          - exp_labels: { pipeline: skewed, severity: warning }
            exp_annotations:
              summary: skewed gets events that are stamped ahead of the clock
              runbook: docs/runbook.md#cutstreameventsearly
      - alertname: CutstreamEventsLate
        eval_time: 25m
        exp_alerts:
          - exp_labels: { pipeline: skewed, severity: warning }
            exp_annotations:
              summary: 10% of the events of skewed are too old for its window
              runbook: docs/runbook.md#cutstreameventslate

  - name: a large fall counts until it recovers, and a rise or a small fall does not
    interval: 1m
    input_series:
      - { series: 'cutstream_change_size{pipeline="p",kind="link",direction="fell"}', values: 0x4 0.85x10 0x10 }
      - { series: 'cutstream_change_size{pipeline="p",kind="link",direction="rose"}', values: 0.9x25 }
      - { series: 'cutstream_change_size{pipeline="p",kind="group",direction="fell"}', values: 0.3x25 }
    alert_rule_test:
      - { alertname: CutstreamLinkFell, eval_time: 4m }
      - alertname: CutstreamLinkFell
        eval_time: 8m
        exp_alerts:
          - exp_labels: { pipeline: p, kind: link, severity: warning }
            exp_annotations:
              summary: A link in p has lost 85% of its weight
              runbook: docs/runbook.md#cutstreamlinkfell
      - { alertname: CutstreamLinkFell, eval_time: 17m }

  - name: the history must keep failing
    interval: 1m
    input_series:
      - { series: 'cutstream_history_failures_total{pipeline="full"}', values: 0+1x30 }
      - { series: 'cutstream_history_failures_total{pipeline="once"}', values: 0x3 1x30 }
    alert_rule_test:
      - alertname: CutstreamHistoryFailing
        eval_time: 20m
        exp_alerts:
          - exp_labels: { pipeline: full, severity: warning }
            exp_annotations:
              summary: The history of full cannot be stored or searched
              runbook: docs/runbook.md#cutstreamhistoryfailing
