import { Agent, request } from "node:http";
import { gunzipSync } from "node:zlib";
import { serverActions } from "../../e2e/access/discover";

// As long as the problem page waits.
const PATIENCE_MS = 30_000;

let actions: ReturnType<typeof serverActions> | undefined;

/** Sends the requests that one signed-in person's browser would, on a connection of its own. */
export class Browser {
  private readonly agent = new Agent({ keepAlive: true, timeout: 60_000 });

  constructor(
    private readonly url: string,
    private readonly cookie: string,
  ) {}

  /** Throws unless the page holds the expected text. */
  async open(path: string, expected: string, headers = {}) {
    const page = await this.send(path, headers);
    if (!page.includes(expected)) throw new Error(`${path} does not show "${expected}".`);
    return page;
  }

  /** What Next's router fetches to follow a link, or to draw the page again. */
  refresh(path: string, expected: string) {
    return this.open(`${path}?_rsc`, expected, { rsc: "1" });
  }

  async post(path: string, body: unknown) {
    const headers = { origin: this.url, "content-type": "application/json" };
    return JSON.parse(await this.send(path, headers, JSON.stringify(body))).data;
  }

  /** Calls a server action, such as "assignments/actions#startExam", from a page. */
  async act(path: string, name: string, fields: Record<string, string>) {
    actions ??= serverActions();
    const action = actions.find((one) => one.name === name);
    if (!action) throw new Error(`The build has no action ${name}.`);
    const headers = { origin: this.url, "next-action": action.id };
    const reply = await this.send(path, headers, JSON.stringify([fields]));
    if (!reply.includes('{"ok":true')) throw new Error(`${name} failed: ${reply.slice(0, 300)}`);
    return reply;
  }

  send(path: string, headers = {}, body?: string) {
    const options = {
      agent: this.agent,
      method: body === undefined ? "GET" : "POST",
      headers: { cookie: this.cookie, "accept-encoding": "gzip", ...headers },
      signal: AbortSignal.timeout(PATIENCE_MS),
    };
    return new Promise<string>((resolve, reject) => {
      const outgoing = request(this.url + path, options, (response) => {
        const read = response.toArray().then((chunks) => {
          const bytes = Buffer.concat(chunks);
          const isZipped = response.headers["content-encoding"] === "gzip";
          const text = (isZipped ? gunzipSync(bytes) : bytes).toString();
          if (response.statusCode === 200) return text;
          throw new Error(`${path} gave ${response.statusCode}: ${text.slice(0, 200)}`);
        });
        resolve(read);
      });
      outgoing.on("error", reject).end(body);
    });
  }

  close() {
    this.agent.destroy();
  }
}
