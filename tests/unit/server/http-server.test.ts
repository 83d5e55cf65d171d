import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { createHttpServer } from "@/lib/server/http-server";
import type { ServerSettings } from "@/lib/server/settings";
import { send } from "../../support/http";

const MB = 1024 * 1024;
const forged = {
  "x-hookwork-client": "192.0.2.1",
  "x-forwarded-for": "192.0.2.2, 192.0.2.3",
  "x-forwarded-host": "proxied.invalid",
  "x-forwarded-proto": "https",
  forwarded: "for=192.0.2.4",
};

/** Serves an application that answers with the headers and the size of the body it was given. */
async function serve(changes: Partial<ServerSettings> = {}) {
  const settings = { host: "127.0.0.1", port: 0, demo: false, publicUrl: null, trustProxy: false };
  const server = createHttpServer({ ...settings, ...changes }, async (request, response) => {
    let size = 0;
    request.on("data", (chunk) => (size += chunk.length));
    request.on("end", () => response.end(JSON.stringify({ ...request.headers, size })));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function seen(url: string, headers: Record<string, string>, body?: Buffer) {
  return JSON.parse((await send(url, headers, body)).body);
}

describe("where a request came from", () => {
  test("is never the client's own claim", async () => {
    const headers = await seen(await serve(), { ...forged, host: "lab-pc.invalid:3000" });
    expect(headers).toMatchObject({
      "x-hookwork-client": "127.0.0.1",
      "x-forwarded-for": "127.0.0.1",
      "x-forwarded-host": "lab-pc.invalid:3000",
      "x-forwarded-proto": "http",
    });
    expect(headers).not.toHaveProperty("forwarded");
  });

  test("is the last entry from a trusted proxy, if that is an address", async () => {
    const url = await serve({ trustProxy: true });
    expect(await seen(url, forged)).toMatchObject({
      "x-hookwork-client": "192.0.2.3",
      "x-forwarded-host": "proxied.invalid",
      "x-forwarded-proto": "https",
    });
    const unknown = await seen(url, { "x-forwarded-for": "unknown" });
    expect(unknown["x-hookwork-client"]).toBe("127.0.0.1");
  });

  test("is the public address when that is https", async () => {
    const reply = await send(await serve({ publicUrl: "https://homework.invalid" }));
    expect(JSON.parse(reply.body)).toMatchObject({
      "x-forwarded-host": "homework.invalid",
      "x-forwarded-proto": "https",
    });
    expect(reply.headers).toHaveProperty("strict-transport-security");
  });
});

test.each([
  ["localhost:3000", 200],
  ["127.0.0.1", 200],
  ["[::1]:3000", 200],
  ["rebound.invalid", 403],
  ["localhost.invalid", 403],
  ["rebound.invalid@localhost", 400],
  ["localhost:99999", 400],
])("the demo answers Host %s with %i", async (host, status) => {
  expect((await send(await serve({ demo: true }), { host })).status).toBe(status);
});

describe.each([
  ["declared", {}],
  ["chunked", { "transfer-encoding": "chunked" }],
])("a %s body", (_name, headers) => {
  test("passes at the limit", async () => {
    expect((await seen(await serve(), headers, Buffer.alloc(2 * MB))).size).toBe(2 * MB);
  });

  test("is refused past it", async () => {
    const reply = await send(await serve(), headers, Buffer.alloc(2 * MB + 1));
    expect(reply).toMatchObject({ status: 413, body: expect.stringContaining("2 MB") });
  });
});

test("responses may not be framed or sniffed, and load nothing from other sites", async () => {
  const { headers } = await send(await serve());
  expect(headers["x-content-type-options"]).toBe("nosniff");
  expect(headers["content-security-policy"]).toMatch(/default-src 'self'.*frame-ancestors 'none'/);
  expect(headers).not.toHaveProperty("strict-transport-security");
});

test("only a route for uploads takes a larger body", async () => {
  const upload = `${await serve()}/api/courses/1/uploads/roster`;
  expect((await seen(upload, {}, Buffer.alloc(7 * MB))).size).toBe(7 * MB);
  expect((await send(upload, {}, Buffer.alloc(7 * MB + 1))).status).toBe(413);
});

test("only scripts with this response's nonce may run", async () => {
  const url = await serve();
  const claim = { "content-security-policy": "script-src 'nonce-chosen'" };
  const [first, second] = [await send(url, claim), await send(url)];
  const { "x-hookwork-nonce": nonce, "content-security-policy": policy } = JSON.parse(first.body);
  expect(Buffer.from(nonce, "base64")).toHaveLength(16);
  expect(policy).toBe(first.headers["content-security-policy"]);
  expect(policy.split("; ")).toContain(`script-src 'nonce-${nonce}' 'strict-dynamic'`);
  expect(second.headers["content-security-policy"]).not.toContain(nonce);
});

describe("a POST", () => {
  const host = "homework.campus.invalid";
  const post = (url: string, headers = {}) => send(url, { host, ...headers }, Buffer.from("{}"));

  test.each([
    [{}, 200],
    [{ origin: `http://${host}` }, 200],
    [{ origin: "https://outside.invalid", "sec-fetch-site": "same-origin" }, 200],
    [{ origin: "http://clubs.campus.invalid" }, 403],
    [{ origin: `http://${host}:8080` }, 403],
    [{ origin: "null" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ origin: `http://${host}`, "sec-fetch-site": "cross-site" }, 403],
  ])("with %j gets %i", async (headers, status) => {
    expect((await post(await serve(), headers)).status).toBe(status);
  });

  test("to an https site must come from its https address", async () => {
    const url = await serve({ publicUrl: `https://${host}` });
    expect((await post(url, { origin: `https://${host}` })).status).toBe(200);
    expect((await post(url, { origin: `http://${host}` })).status).toBe(403);
  });

  test("from an LMS reaches the LTI paths alone, which it may also frame", async () => {
    const url = await serve();
    const lms = { origin: "https://lms.invalid", "sec-fetch-site": "cross-site" };
    const launch = await post(`${url}/api/lti/launch`, lms);
    expect(launch.status).toBe(200);
    expect(launch.headers).not.toHaveProperty("x-frame-options");
    expect(launch.headers["content-security-policy"]).not.toMatch(/frame-ancestors|form-action/);

    const other = await post(`${url}/api/ltinot?/api/lti/`, lms);
    expect(JSON.parse(other.body)).toMatchObject({ ok: false, status: 403 });
    expect((await send(url, lms)).status).toBe(200);
  });
});
