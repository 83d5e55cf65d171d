# Untried: no container engine has run this yet. See docs/deploying.md.
services:
  hookwork:
    build: .
    command: [start, --host, 0.0.0.0, --workers, "2"]
    env_file: .env
    environment:
      DATABASE_URL: postgresql://hookwork:${POSTGRES_PASSWORD:?set it in .env}@database/hookwork
    ports:
      - 127.0.0.1:3000:3000
    depends_on:
      database:
        condition: service_healthy
    init: true
    restart: unless-stopped
    stop_grace_period: 30s

  database:
    image: postgres:17-bookworm
    environment:
      POSTGRES_USER: hookwork
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=hookwork]
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  database:
