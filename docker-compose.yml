# See docs/deploying.md. Settings come from a file named .env beside this one.
name: pierwise

x-pierwise: &pierwise
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  environment:
    DATABASE_URL: postgres://pierwise:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/pierwise
    REDIS_URL: redis://redis:6379/0
    SECRET_KEY: ${SECRET_KEY:?Set SECRET_KEY in .env}
    ALLOWED_HOSTS: ${ALLOWED_HOSTS:-localhost}
    TIME_ZONE: ${TIME_ZONE:-UTC}
    PIERWISE_HTTPS: ${PIERWISE_HTTPS:-true}
    PIERWISE_PROXIES:
    PIERWISE_METRICS_TOKEN:
    PIERWISE_SUBMISSIONS_PER_MINUTE:
    PIERWISE_CHECKS_PER_MINUTE:
    PIERWISE_SHEETS_PER_MINUTE:
    PIERWISE_LEASE_SECONDS:
    PIERWISE_LONGEST_TASK_SECONDS:
    PIERWISE_STALL_SECONDS:
    PIERWISE_S3_BUCKET:
    AWS_ENDPOINT_URL:
    AWS_DEFAULT_REGION:
    AWS_ACCESS_KEY_ID:
    AWS_SECRET_ACCESS_KEY:
    AWS_SESSION_TOKEN:
  volumes:
    - data:/data
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-health: &health
  interval: 60s
  timeout: 30s
  start_period: 120s

services:
  migrate:
    <<: *pierwise
    command: [migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *pierwise
    command: [web, --host, 0.0.0.0]
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 30s
      timeout: 20s
      start_period: 120s

  calculations:
    <<: *pierwise
    command: [worker, --queue, calculations, --workers, "1"]
    healthcheck:
      <<: *health
      test: [CMD, pierwise, doctor, --part, calculations]
    deploy:
      replicas: ${CALCULATION_WORKERS:-2}

  reports:
    <<: *pierwise
    command: [worker, --queue, reports, --workers, "1"]
    healthcheck:
      <<: *health
      test: [CMD, pierwise, doctor, --part, reports]
    deploy:
      replicas: ${REPORT_WORKERS:-1}

  sweeper:
    <<: *pierwise
    command: [sweeper]
    healthcheck:
      <<: *health
      test: [CMD, pierwise, doctor, --part, sweeper]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: pierwise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, pierwise]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --appendonly, "no"]  # the database holds the truth
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
