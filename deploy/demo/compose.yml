# docker compose -f docker-compose.yml -f deploy/demo/compose.yml --profile demo up --build
#
# Simulators listen, and deliver webhooks, only on loopback. So every Sightline service joins their
# network namespace, and reads the configuration that they write.
name: sightline-demo

x-beside-simulators: &beside-simulators
  network_mode: service:simulators
  volumes: ['demo-config:/config:ro']
  depends_on:
    simulators: { condition: service_healthy }

services:
  simulators:
    ports: ['127.0.0.1:4000:4000']
  gateway:
    <<: *beside-simulators
    ports: !reset []
  fleet: *beside-simulators
  # BEGIN vendors: `npm run build` writes this block.
  angelcam: *beside-simulators
  howen: *beside-simulators
  tongjiai: *beside-simulators
  visionmax: *beside-simulators
  zenitel: *beside-simulators
  # END vendors
