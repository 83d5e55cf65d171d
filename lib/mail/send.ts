import { createTransport } from "nodemailer";
import { storable } from "@/lib/service/input";
import { readMailSettings } from "./settings";

const TIMEOUT_MS = 10_000;

export interface Message {
  to: string;
  subject: string;
  /** Plain text, so that nothing that a user typed becomes markup. */
  text: string;
}

export class MailError extends Error {
  constructor(
    message: string,
    /** The server has refused this message for good. Any other fault may pass. */
    readonly isFinal: boolean,
  ) {
    super(message);
  }
}

/** Resolves once the SMTP server has taken the message. */
export async function sendMail({ to, subject, text }: Message): Promise<void> {
  const settings = readMailSettings();
  if (!settings) throw new MailError("Mail is not set up.", false);
  const { host, port, encryption, login, from } = settings;
  const transport = createTransport({
    host,
    port,
    secure: encryption === "tls",
    requireTLS: encryption === "required",
    ignoreTLS: encryption === "none",
    auth: login ?? undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 3 * TIMEOUT_MS,
  });
  // The header keeps out-of-office replies away.
  const headers = { "Auto-Submitted": "auto-generated" };
  try {
    await transport.sendMail({ from, to: { name: "", address: to }, subject, text, headers });
  } catch (error) {
    throw mailErrorOf(error as SmtpError);
  }
}

type SmtpError = Error & { command?: string; responseCode?: number };

function mailErrorOf({ message, command = "", responseCode = 0 }: SmtpError): MailError {
  // A refused login or sender is the operator's to mend, after which the message can still go.
  const isFinal = responseCode >= 500 && ["RCPT TO", "DATA"].includes(command);
  return new MailError(storable(message.slice(0, 300)), isFinal);
}
