import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";
import { afterAll, beforeAll, beforeEach, vi } from "vitest";

const LOGIN = { username: "sample user", password: "s@mple/pass#" };

export interface Letter {
  to: string[];
  headers: string;
  body: string;
  /** The one-time link in it, and that link's token. */
  link: string;
  token: string;
}

function read(raw: string, to: string[]): Letter {
  const [headers = "", ...rest] = raw.split("\r\n\r\n");
  const encoded = rest.join("\n\n").replaceAll("=\r\n", "").replaceAll("%", "%25");
  const body = decodeURIComponent(encoded.replace(/=([\dA-F]{2})/g, "%$1"));
  const [link = "", token = ""] = body.match(/\S+\/welcome\/(\S+)/) ?? [];
  return { to, headers, body, link, token };
}

/** An SMTP server on loopback, which wants a password. */
export async function startMailServer(options: SMTPServerOptions = {}) {
  const letters: Letter[] = [];
  /** The reply code with which to refuse an address. */
  const refusals = new Map<string, number>();
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth({ username, password }, _, done) {
      const isRight = username === LOGIN.username && password === LOGIN.password;
      done(isRight ? null : new Error("Wrong password"), { user: username });
    },
    onRcptTo({ address }, _, done) {
      const responseCode = refusals.get(address);
      done(responseCode ? Object.assign(new Error("Not this mailbox"), { responseCode }) : null);
    },
    async onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      letters.push(read(await text(stream), to));
      done();
    },
    ...options,
  });
  // A client that distrusts the certificate hangs up.
  server.on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.server.address() as AddressInfo;
  const login = Object.values(LOGIN).map(encodeURIComponent).join(":");

  return {
    letters,
    refusals,
    env: {
      HOOKWORK_SMTP_URL: `${options.secure ? "smtps" : "smtp"}://${login}@127.0.0.1:${port}`,
      HOOKWORK_MAIL_FROM: "Sample Homework <homework@sample.example>",
    },
    lettersTo: (address: string) => letters.filter(({ to }) => to.includes(address)),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

/** Points this process's mail at a server of its own, whose inbox is emptied before each test. */
export function useMail() {
  const mail = {} as Awaited<ReturnType<typeof startMailServer>>;
  beforeAll(async () => void Object.assign(mail, await startMailServer()));
  beforeEach(() => {
    mail.letters.length = 0;
    mail.refusals.clear();
    const env = { ...mail.env, HOOKWORK_URL: "https://homework.sample.example" };
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  });
  afterAll(() => {
    vi.unstubAllEnvs();
    return mail.stop();
  });
  return mail;
}
