import path from "node:path";
import {
  isLoopback,
  readPublicUrl,
  readTrustProxy,
  type ServerSettings,
} from "@/lib/server/settings";
import { wholeNumber } from "./options";

const MAX_WORKERS = 32;

export interface StartOptions {
  port: string;
  host: string;
  workers: string;
  dataDir?: string;
  demo?: boolean;
}

export interface StartPlan {
  server: ServerSettings;
  workers: number;
  database: { url: string } | { dataDir: string };
  /** Settings that were given and will not be used, in words for the operator. */
  notes: string[];
}

/** Checks the options and the environment, and decides what `start` will do. */
export function planStart(
  options: StartOptions,
  env: Record<string, string | undefined>,
): StartPlan {
  const { host, demo = false } = options;
  if (host.trim() === "") throw new Error("--host needs an address, such as 0.0.0.0.");
  if (options.dataDir?.trim() === "") throw new Error("--data-dir needs the name of a folder.");
  if (demo && !isLoopback(host)) {
    throw new Error(
      `The demo's passwords are public, so it listens on loopback only, not on ${host}.`,
    );
  }

  const url = demo ? undefined : env.DATABASE_URL;
  if (url && !/^postgres(ql)?:\/\//.test(url)) {
    throw new Error("DATABASE_URL must look like postgresql://user:password@host:5432/database.");
  }
  const dataDir = path.resolve(options.dataDir ?? path.join(".hookwork", demo ? "demo" : "data"));
  const notes = ["DATABASE_URL", "HOOKWORK_URL"]
    .filter((name) => demo && env[name])
    .map((name) => `The demo keeps to itself, so ${name} is not used.`);
  if (url && options.dataDir) notes.push("DATABASE_URL is set, so --data-dir is not used.");

  return {
    server: {
      host,
      port: wholeNumber("--port", options.port, 0, 65535),
      demo,
      publicUrl: demo ? null : readPublicUrl(env.HOOKWORK_URL),
      trustProxy: readTrustProxy(env.HOOKWORK_TRUST_PROXY),
    },
    workers: wholeNumber("--workers", options.workers, 1, MAX_WORKERS),
    database: url ? { url } : { dataDir },
    notes,
  };
}
