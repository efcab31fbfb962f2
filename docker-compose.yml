# Sightline as separate services. It needs a file named .env: see docs/deployment.md.

x-sightline: &sightline
  build: .
  env_file: .env
  volumes: ['./deploy/config:/config:ro']
  depends_on:
    redis: { condition: service_healthy }
  init: true
  restart: unless-stopped
  # Clients are sent away, requests get ten seconds to finish, and then the accounts are handed over.
  stop_grace_period: 30s

services:
  redis:
    image: redis:7
    # `appendfsync always` puts each alarm on disk before its webhook is acknowledged.
    command:
      - redis-server
      - --dir
      - /data
      - --appendonly
      - 'yes'
      - --appendfsync
      - always
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?must be set in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD, redis-cli, -e, -p, '6379', ping]
      interval: 2s
      retries: 60
    restart: unless-stopped

  # No service waits for it: each starts without the archive, and catches up.
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: sightline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?must be set in .env}
    volumes: ['postgres:/var/lib/postgresql/data']
    shm_size: 256mb
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, '5432', --username, sightline]
      interval: 2s
      retries: 60
    restart: unless-stopped

  gateway:
    <<: *sightline
    command: [sightline, gateway, --config, /config/sightline.yaml]
    # It speaks plain HTTP, so only a proxy on this machine is let in.
    ports: ['127.0.0.1:4000:4000']

  fleet:
    <<: *sightline
    command: [sightline, subgraph, fleet, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '4001' }

  # Remove the service of a vendor for which you have no account.
  # BEGIN vendors: `npm run build` writes this block.
  angelcam:
    <<: *sightline
    command: [sightline, subgraph, angelcam, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '4002' }
  howen:
    <<: *sightline
    command: [sightline, subgraph, howen, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '4003' }
  tongjiai:
    <<: *sightline
    command: [sightline, subgraph, tongjiai, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '4004' }
  visionmax:
    <<: *sightline
    command: [sightline, subgraph, visionmax, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '4005' }
  zenitel:
    <<: *sightline
    command: [sightline, subgraph, zenitel, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '4006' }
  # END vendors

  # deploy/demo/compose.yml connects the other services to it.
  simulators:
    profiles: [demo]
    build: .
    command:
      [sightline, simulate, --base, /demo/base.yaml, --output, /config/sightline.yaml, --set-up]
    env_file: .env
    volumes: ['./deploy/demo:/demo:ro', 'demo-config:/config']
    healthcheck:
      test: [CMD, test, -f, /config/sightline.yaml]
      interval: 2s
      retries: 60
    init: true

# The names are fixed, so the data is found whatever this folder or the project is called.
volumes:
  redis: { name: sightline_redis }
  postgres: { name: sightline_postgres }
  # In memory, so that no run finds the ports of the one before.
  demo-config:
    driver_opts: { type: tmpfs, device: tmpfs }
