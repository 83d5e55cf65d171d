import { build } from "esbuild";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../../..");

await build({
  absWorkingDir: root,
  entryPoints: { hookwork: "lib/cli/main.ts" },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Small packages are bundled, which starts faster. These hold native code or their own files.
  external: ["next", "pg", "@prisma/*", "@node-rs/argon2"],
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
}).catch(() => process.exit(1));
