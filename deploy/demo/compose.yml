# docker compose -p sightline-demo -f docker-compose.yml -f deploy/demo/compose.yml --profile demo up --build
#
# Simulators listen, and deliver webhooks, only on loopback. So every Sightline service joins their
# network namespace, and reads the configuration that they write.

x-beside-simulators: &beside-simulators
  network_mode: service:simulators
  volumes: ['demo-config:/config:ro']
  depends_on:
    simulators: { condition: service_healthy }

services:
  simulators:
    ports: ['127.0.0.1:4000:4000']
  # A service on another's network can publish no port, and Compose 1 cannot take one back.
  gateway:
    profiles: [not-in-demo]
  demo-gateway:
    <<: *beside-simulators
    build: .
    env_file: .env
    command: [sightline, gateway, --config, /config/sightline.yaml]
    depends_on:
      redis: { condition: service_healthy }
      simulators: { condition: service_healthy }
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
  fleet: *beside-simulators
  # BEGIN vendors: `npm run build` writes this block.
  angelcam: *beside-simulators
  howen: *beside-simulators
  tongjiai: *beside-simulators
  visionmax: *beside-simulators
  zenitel: *beside-simulators
  # END vendors

volumes:
  redis: { name: sightline-demo_redis }
  postgres: { name: sightline-demo_postgres }
