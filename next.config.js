/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  serverExternalPackages: ["pg", "@prisma/adapter-pg", "@prisma/client", "@node-rs/argon2"],
  // Without a root, Next guesses one from lockfiles in the folders above.
  turbopack: { root: import.meta.dirname },
  outputFileTracingRoot: import.meta.dirname,
  // `npm run typecheck` checks types, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  // The same limit as the HTTP server's, which refuses a larger body with a clear message.
  experimental: { serverActions: { bodySizeLimit: "2mb" } },
};

export default config;
