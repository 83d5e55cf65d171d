import addressparser from "nodemailer/lib/addressparser/index.js";
import { isLoopback } from "@/lib/server/settings";
import { emailAddress } from "@/lib/service/input";

export interface MailSettings {
  host: string;
  port: number;
  /** TLS from the first byte; or STARTTLS, required or where it is offered; or neither. */
  encryption: "tls" | "required" | "offered" | "none";
  login: { user: string; pass: string } | null;
  from: { name: string; address: string };
}

// It never repeats the value, which may hold a password.
const URL_FAULT =
  "HOOKWORK_SMTP_URL must look like smtp://user:password@mail.example.edu:587, or begin with smtps://. Percent-encode any / ? # or % in the password.";

export function isMailSetUp(): boolean {
  return Boolean(process.env.HOOKWORK_SMTP_URL);
}

/** Null where mail is not set up. */
export function readMailSettings(
  env: Record<string, string | undefined> = process.env,
): MailSettings | null {
  const text = env.HOOKWORK_SMTP_URL;
  if (!text) return null;
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol)) throw new Error(URL_FAULT);
  if (url.pathname.length > 1 || url.search || url.hash) throw new Error(URL_FAULT);

  const login = url.username ? { user: decoded(url.username), pass: decoded(url.password) } : null;
  const encryption = encryptionOf(url);
  return {
    host: url.hostname.replace(/^\[(.*)\]$/, "$1"),
    port: Number(url.port) || (encryption === "tls" ? 465 : 587),
    encryption,
    login,
    from: readSender(env.HOOKWORK_MAIL_FROM ?? ""),
  };
}

/** A password never crosses a network in the clear. */
function encryptionOf(url: URL): MailSettings["encryption"] {
  if (url.protocol === "smtps:") return "tls";
  // A relay on this machine seldom has a certificate that would pass.
  if (isLoopback(url.hostname)) return "none";
  return url.username ? "required" : "offered";
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Error(URL_FAULT);
  }
}

function readSender(text: string): MailSettings["from"] {
  const [sender, another] = addressparser(text, { flatten: true });
  if (!sender || another || !emailAddress.safeParse(sender.address).success) {
    throw new Error(
      "Mail needs one sender in HOOKWORK_MAIL_FROM, such as Hookwork <homework@example.edu>.",
    );
  }
  return { name: sender.name || "Hookwork", address: sender.address };
}
