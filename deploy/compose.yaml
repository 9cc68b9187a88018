# See docs/operating.md. Only the dispatcher is published, and only on loopback.

x-service: &service
  restart: unless-stopped
  read_only: true
  # The encoder loads its native library from here.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g

x-shared: &shared
  SEXTANT_KAFKA: kafka:9092
  SEXTANT_OTLP_URL: ${SEXTANT_OTLP_URL:-}

x-database: &database
  SEXTANT_DB_URL: jdbc:postgresql://postgres/sextant?user=sextant&password=${POSTGRES_PASSWORD:?set it in deploy/.env}

x-model: &model
  SEXTANT_LLM_PROVIDER: ${SEXTANT_LLM_PROVIDER:-}
  SEXTANT_LLM_URL: ${SEXTANT_LLM_URL:-}
  SEXTANT_LLM_MODEL: ${SEXTANT_LLM_MODEL:-}

services:
  dispatcher:
    <<: *service
    image: sextant-dispatcher:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: dispatcher}
    ports: ["127.0.0.1:7380:7380"]
    environment:
      <<: [*shared, *database, *model]
      SEXTANT_TOKEN: ${SEXTANT_TOKEN:?set it in deploy/.env}
      SEXTANT_WORKER_TOKEN: ${SEXTANT_WORKER_TOKEN:?set it in deploy/.env}
      SEXTANT_OIDC_ISSUER: ${SEXTANT_OIDC_ISSUER:-}
      SEXTANT_OIDC_AUDIENCE: ${SEXTANT_OIDC_AUDIENCE:-}
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  # No name, port or named volume, so that there can be any number.
  worker:
    <<: *service
    image: sextant-worker:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: worker}
    mem_limit: 1536m
    # Longer than SEXTANT_WORKER_DRAIN.
    stop_grace_period: 45s
    environment:
      <<: [*shared, *model]
      SEXTANT_URL: http://dispatcher:7380
      SEXTANT_WORKER_TOKEN: ${SEXTANT_WORKER_TOKEN:?set it in deploy/.env}
      SEXTANT_LLM_KEY: ${SEXTANT_LLM_KEY:-}
    depends_on:
      kafka: {condition: service_healthy}

  synthesis:
    <<: *service
    image: sextant-synthesis:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: synthesis}
    environment:
      <<: [*shared, *database]
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:9092", --list]
      interval: 15s
      timeout: 30s
      retries: 8

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    # An error's detail can quote a row.
    command: [postgres, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: sextant
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, sextant]
      interval: 5s
      retries: 24

volumes:
  kafka: {}
  postgres: {}
