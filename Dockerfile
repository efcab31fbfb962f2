FROM node:24-slim AS build
WORKDIR /source
# All of it comes first, because `npm ci` also builds the console and the package.
COPY . .
RUN npm ci && mkdir /package && npm pack --pack-destination /package

# Debian, not Alpine: the native query planner needs glibc.
FROM node:24-slim
# Only Zenitel's RTSP devices need it, to play in a browser.
RUN apt-get update && apt-get install --yes --no-install-recommends ffmpeg \
    && rm -rf /var/lib/apt/lists/*
RUN --mount=type=bind,from=build,source=/package,target=/package \
    npm install --global /package/sightline-*.tgz && npm cache clean --force
ENV NODE_ENV=production
USER node
WORKDIR /home/node

# The port that the health check asks. Set it wherever the command listens on another.
ENV HEALTH_PORT=4000
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.HEALTH_PORT + '/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["sightline", "serve", "--config", "/config/sightline.yaml"]
