# The demo's configuration. `sightline simulate` adds the accounts.
publicUrl: http://localhost:4000
listen: { host: 0.0.0.0, port: 4000 }
secret: ${SIGHTLINE_SECRET}
redis:
  url: redis://redis:6379
  password: ${REDIS_PASSWORD}
archive:
  database: postgres://sightline:${POSTGRES_PASSWORD}@postgres:5432/sightline

subgraphs:
  fleet: http://127.0.0.1:4001/graphql
  # BEGIN vendors: `npm run build` writes this block.
  angelcam: http://127.0.0.1:4002/graphql
  howen: http://127.0.0.1:4003/graphql
  tongjiai: http://127.0.0.1:4004/graphql
  visionmax: http://127.0.0.1:4005/graphql
  zenitel: http://127.0.0.1:4006/graphql
  # END vendors

auth:
  clients:
    - { id: backend, secret: '${BACKEND_SECRET}', scopes: [read, write, admin] }
  users:
    - name: operator
      # The password is sightline-demo.
      passwordHash: scrypt.32768.8.3.cc726b8b7aac237128fe22eaf6254f84.a31d1309df67fe8c5648a21d0132bf011735cb83f35d687b08c7e0006a69c849
      scopes: [read, write, admin]
