export interface Address {
  host: string;
  port: number;
}

/** What a worker needs to know to serve. */
export interface ServerSettings extends Address {
  demo: boolean;
  /** The origin that people use, if the operator has named one. */
  publicUrl: string | null;
  trustProxy: boolean;
  metrics: Address | null;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** The address at which a browser on this machine reaches the server. */
export function listeningUrl({ host, port }: Address): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

export function readPublicUrl(text: string | undefined): string | null {
  if (!text) return null;
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new Error(
      "HOOKWORK_URL must be an http or https address with no path, such as https://homework.example.edu.",
    );
  }
  return url.origin;
}

export function readTrustProxy(text: string | undefined): boolean {
  if (/^(1|true|yes|on)$/i.test(text ?? "")) return true;
  if (/^(0|false|no|off|)$/i.test(text ?? "")) return false;
  throw new Error(`HOOKWORK_TRUST_PROXY must be 1 or 0, not "${text}".`);
}

export function isHttps({ publicUrl }: ServerSettings): boolean {
  return publicUrl?.startsWith("https:") ?? false;
}

/** The environment in which Next and next-auth run. An undefined value removes the variable. */
export function workerEnv(
  settings: ServerSettings,
  authSecret: string,
): Record<string, string | undefined> {
  const url = settings.publicUrl ?? listeningUrl(settings);
  return {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    HOOKWORK_URL: url,
    NEXTAUTH_SECRET: authSecret,
    // With no fixed address, next-auth takes the one that the browser used from x-forwarded-host.
    // Secure cookies work at the https address only, so that one is fixed.
    NEXTAUTH_URL: isHttps(settings) ? url : undefined,
    AUTH_TRUST_HOST: "1",
  };
}
