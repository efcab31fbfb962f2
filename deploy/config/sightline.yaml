# Every service of docker-compose.yml reads this file. Its variables come from .env.
publicUrl: https://sightline.example.com
proxyHops: 1
listen: { host: 0.0.0.0, port: 4000 }
secret: ${SIGHTLINE_SECRET}
redis:
  url: redis://redis:6379
  password: ${REDIS_PASSWORD}
archive:
  database: postgres://sightline:${POSTGRES_PASSWORD}@postgres:5432/sightline

subgraphs:
  fleet: http://fleet:4001/graphql
  # BEGIN vendors: `npm run build` writes this block.
  angelcam: http://angelcam:4002/graphql
  howen: http://howen:4003/graphql
  tongjiai: http://tongjiai:4004/graphql
  visionmax: http://visionmax:4005/graphql
  zenitel: http://zenitel:4006/graphql
  # END vendors

auth:
  clients:
    - { id: backend, secret: '${BACKEND_SECRET}', scopes: [read, write, admin] }

# Put your own here. docs/vendors/ explains each vendor's keys.
accounts:
  - id: shops
    vendor: angelcam
    personalAccessToken: ${ANGELCAM_TOKEN}
    webhookSecret: ${ANGELCAM_WEBHOOK_SECRET}

  - id: depot
    vendor: howen
    baseUrl: http://vss.example.com:9966
    username: api
    password: ${HOWEN_PASSWORD}
    timeZone: Asia/Shanghai

  - id: helmets
    vendor: tongjiai
    socketUrl: https://signal.example.com
    tokenUrl: https://api.example.com/token
    presignUrl: https://api.example.com/getPresignedUrl
    username: api
    password: ${TONGJIAI_PASSWORD}
    timeZone: Asia/Shanghai
    devices: [{ id: tj01, name: Helmet 1 }]

  - id: vans
    vendor: visionmax
    apiKey: ${VISIONMAX_KEY}
    email: api@example.com
    password: ${VISIONMAX_PASSWORD}

  - id: gates
    vendor: zenitel
    host: recorder.example.com
    rtspPort: 554
    username: viewer
    password: ${ZENITEL_PASSWORD}
    timeZone: Europe/Oslo
    devices: [{ id: 0f8fad5b-d9cb-469f-a165-70867728950e, name: Gate 1, protocol: rtsp }]
