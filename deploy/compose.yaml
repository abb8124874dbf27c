# A demo on one machine: docker compose -f deploy/compose.yaml up --build
# Nothing here asks for a password, so every port is published on loopback only.

x-cutstream: &cutstream
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  depends_on:
    kafka:
      condition: service_healthy
  restart: unless-stopped
  init: true
  stop_grace_period: 30s
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

x-pipeline: &pipeline
  CUTSTREAM_BROKERS: kafka:19092
  CUTSTREAM_NAME: demo
  CUTSTREAM_ALLOW_UNAUTHENTICATED: 'true'

services:
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    ports: ['127.0.0.1:9092:9092']
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_LISTENERS: INTERNAL://:19092,HOST://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # The demo never stops writing, so each input partition keeps only its last 256 MiB or so.
      KAFKA_LOG_RETENTION_BYTES: 268435456
      KAFKA_LOG_SEGMENT_BYTES: 67108864
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, 'kafka:19092']
      interval: 10s
      timeout: 20s
      start_period: 60s

  producer:
    <<: *cutstream
    command: [produce, --demo]
    environment:
      CUTSTREAM_BROKERS: kafka:19092
      CUTSTREAM_TOPIC: edges
      CUTSTREAM_PARTITIONS: '4'
    healthcheck:
      disable: true

  # Scale it with: --scale ingest=3
  ingest:
    <<: *cutstream
    command: [ingest]
    environment:
      <<: *pipeline
      CUTSTREAM_TOPIC: edges
      CUTSTREAM_WINDOW: 30s
      CUTSTREAM_SLIDE: 10s
      CUTSTREAM_ROLL_UP: '600'
      # One watched cut, for Grafana to chart. The demo's incident is elsewhere, and is found without it.
      CUTSTREAM_WATCH: us-east=10.1.0.0/16

  aggregator:
    <<: *cutstream
    command: [aggregate]
    environment:
      <<: *pipeline
      CUTSTREAM_HISTORY: 1h
      CUTSTREAM_UNIT: bytes
    ports: ['127.0.0.1:8080:8080']

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ['127.0.0.1:9090:9090']
    volumes: ['./prometheus:/etc/prometheus:ro', 'prometheus:/prometheus']

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    depends_on: [prometheus]
    ports: ['127.0.0.1:3000:3000']
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: 'true'
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: 'true'
      GF_ANALYTICS_REPORTING_ENABLED: 'false'
      GF_ANALYTICS_CHECK_FOR_UPDATES: 'false'
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/cutstream.json
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro

volumes:
  kafka:
  prometheus:
