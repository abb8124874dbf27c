# Any image with Node 20.19 or later, npm and a shell will do.
ARG BASE_IMAGE=node:24-bookworm-slim

FROM ${BASE_IMAGE} AS dependencies
WORKDIR /src
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
# The version is pinned in package.json.
# hadolint ignore=DL3016
RUN npm install --global "$(node --print "require('./package.json').packageManager")" \
    && pnpm install --frozen-lockfile --ignore-scripts --prod

FROM dependencies AS build
COPY . .
RUN CI=true pnpm install --frozen-lockfile --ignore-scripts && pnpm build

FROM ${BASE_IMAGE}
LABEL org.opencontainers.image.title="cutstream" org.opencontainers.image.licenses="MIT"
COPY --from=dependencies /src/node_modules /app/node_modules
COPY --from=build /src/dist /app/dist
COPY schemas /app/schemas
COPY package.json LICENSE /app/
RUN ln -s /app/dist/cli.js /usr/local/bin/cutstream && mkdir /data && chown 10001:10001 /data
# A number, so that Kubernetes can verify runAsNonRoot.
USER 10001:10001
WORKDIR /data
# On this address a service refuses to start without CUTSTREAM_TOKEN or CUTSTREAM_ALLOW_UNAUTHENTICATED.
ENV NODE_ENV=production CUTSTREAM_HOST=0.0.0.0 CUTSTREAM_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=10s --start-period=30s \
    CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.CUTSTREAM_PORT}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1), () => process.exit(1))"]
# No shell stands between, so SIGTERM reaches the service, which takes a last checkpoint.
ENTRYPOINT ["node", "/app/dist/cli.js"]
CMD ["serve", "--data-dir", "/data"]
