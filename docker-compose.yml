# The two services talk over a socket in a volume that only they share. PostgreSQL has no network,
# so there is no password to choose, and none to leak.
services:
  vedette:
    build: .
    init: true
    restart: unless-stopped
    environment:
      DATABASE_URL: postgres://vedette@/vedette?host=/var/run/postgresql
      # These take their values from the shell, or from a file called .env beside this one.
      VEDETTE_ADMIN_EMAIL:
      VEDETTE_BASE_URL:
      VEDETTE_CACHE_SECONDS:
      VEDETTE_CATALOGUE_URL:
      VEDETTE_CATALOGUING_LANGUAGE:
      VEDETTE_CORS_ORIGINS:
      VEDETTE_EDIT_TOKEN:
      VEDETTE_LOG_LEVEL:
      VEDETTE_OAI_PAGE_SIZE:
      VEDETTE_ORGANIZATION:
    ports:
      - "127.0.0.1:4000:4000"
    volumes:
      - socket:/var/run/postgresql
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    network_mode: none
    shm_size: 256mb
    environment:
      POSTGRES_USER: vedette
      POSTGRES_HOST_AUTH_METHOD: trust
    volumes:
      - data:/var/lib/postgresql
      - socket:/var/run/postgresql
    healthcheck:
      # Over its own loopback, because the server that runs during first set-up has the socket too.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=vedette"]
      interval: 2s
      retries: 30

volumes:
  data:
  socket:
