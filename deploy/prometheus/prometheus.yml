global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

# The alerts and the dashboard tell pipelines apart by the `pipeline` label.
scrape_configs:
  - job_name: cutstream-ingest
    # Compose answers this name with the address of every replica.
    dns_sd_configs:
      - { names: [ingest], type: A, port: 8080, refresh_interval: 10s }
    relabel_configs:
      - { target_label: pipeline, replacement: demo }

  - job_name: cutstream-aggregator
    static_configs:
      - targets: ['aggregator:8080']
    relabel_configs:
      - { target_label: pipeline, replacement: demo }
