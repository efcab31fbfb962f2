FROM node:24-slim AS build
WORKDIR /source
# All of it comes first, because `npm ci` also builds the console and the package.
COPY . .
RUN npm ci
# Installing the package by itself would take the newest libraries, and not the tested ones.
RUN npm ci --omit=dev --workspaces=false --ignore-scripts

# Debian, not Alpine: the native query planner needs glibc.
FROM node:24-slim
# Only Zenitel's RTSP devices need it, to play in a browser.
RUN apt-get update && apt-get install --yes --no-install-recommends ffmpeg \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /source/package.json /opt/sightline/package.json
COPY --from=build /source/node_modules /opt/sightline/node_modules
COPY --from=build /source/dist /opt/sightline/dist
RUN chmod +x /opt/sightline/dist/cli/src/main.js \
    && ln -s /opt/sightline/dist/cli/src/main.js /usr/local/bin/sightline
ENV NODE_ENV=production
# The default of `listen.host`. Nothing outside a container can reach its loopback.
ENV SIGHTLINE_LISTEN_HOST=0.0.0.0
USER node
WORKDIR /home/node

# The port that the health check asks. Set it wherever the command listens on another.
ENV HEALTH_PORT=4000
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.HEALTH_PORT + '/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["sightline", "serve", "--config", "/config/sightline.yaml"]
