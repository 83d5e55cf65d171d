# Untried: no container engine has built this yet. See docs/deploying.md.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:22-bookworm-slim
RUN --mount=from=build,source=/tmp,target=/packed \
    npm install --global --ignore-scripts /packed/hookwork-*.tgz && npm cache clean --force
USER node
WORKDIR /home/node
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", \
    "fetch('http://127.0.0.1:3000/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
# An embedded database would be lost with the container, so the image refuses to make one.
ENTRYPOINT ["sh", "-c", ": \"${DATABASE_URL:?must name a database}\"; exec hookwork \"$@\"", "hookwork"]
CMD ["start", "--host", "0.0.0.0"]
