import { readMailSettings } from "@/lib/mail/settings";
import {
  type Address,
  isLoopback,
  readPublicUrl,
  readTrustProxy,
  type ServerSettings,
} from "@/lib/server/settings";
import { DATA_DIR_UNUSED, type DataOptions, type DataPlace, findData } from "./data-place";
import { wholeNumber } from "./options";

const MAX_WORKERS = 32;

export interface StartOptions extends DataOptions {
  port: string;
  host: string;
  workers: string;
  metricsPort?: string;
  metricsHost?: string;
}

export interface StartPlan {
  server: ServerSettings;
  workers: number;
  database: DataPlace;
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
  if (demo && !isLoopback(host)) {
    throw new Error(
      `The demo's passwords are public, so it listens on loopback only, not on ${host}.`,
    );
  }

  const database = findData(options, env);
  const notes = ["DATABASE_URL", "HOOKWORK_URL", "HOOKWORK_SMTP_URL"]
    .filter((name) => demo && env[name])
    .map((name) => `The demo keeps to itself, so ${name} is not used.`);
  if ("url" in database && options.dataDir) notes.push(DATA_DIR_UNUSED);
  if (!demo && readMailSettings(env) && !env.HOOKWORK_URL) {
    notes.push(
      "HOOKWORK_URL is not set, so mailed links will name the address that is listened on.",
    );
  }

  return {
    server: {
      host,
      port: wholeNumber("--port", options.port, 0, 65535),
      demo,
      publicUrl: demo ? null : readPublicUrl(env.HOOKWORK_URL),
      trustProxy: readTrustProxy(env.HOOKWORK_TRUST_PROXY),
      metrics: metricsAddress(options),
    },
    workers: wholeNumber("--workers", options.workers, 1, MAX_WORKERS),
    database,
    notes,
  };
}

function metricsAddress({ metricsPort, metricsHost, port }: StartOptions): Address | null {
  if (metricsPort === undefined) {
    if (metricsHost !== undefined) throw new Error("--metrics-host needs --metrics-port.");
    return null;
  }
  if (metricsHost?.trim() === "") throw new Error("--metrics-host needs an address.");
  const number = wholeNumber("--metrics-port", metricsPort, 0, 65535);
  if (number !== 0 && number === Number(port)) {
    throw new Error("--metrics-port must differ from --port, which the public can reach.");
  }
  return { host: metricsHost ?? "127.0.0.1", port: number };
}
