import { once } from "node:events";
import { request } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { Admission, LIMITS } from "@/lib/server/admission";
import { prepareDrain } from "@/lib/server/drain";
import { createHttpServer } from "@/lib/server/http-server";
import { PageLine } from "@/lib/server/page-line";
import { send } from "../../support/http";

const SETTINGS = { host: "127.0.0.1", port: 0, demo: false, publicUrl: null, trustProxy: false };
const BODY = Buffer.from("{}");

/** Serves an application that holds each request for `/held` until `release` is called. */
async function serve(limits = {}, pages = new PageLine()) {
  const admission = new Admission({ ...LIMITS, ...limits });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const handled: string[] = [];
  const handle = async (request, response) => {
    handled.push(request.url);
    if (request.url === "/held") await released;
    response.end("done");
  };
  const server = createHttpServer(SETTINGS, handle, admission, pages);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const holding = (count) => vi.waitFor(() => expect(admission.inHand).toBe(count), 30_000);
  return { url, server, release, holding, handled };
}

test("a full worker turns away pages first, then answers, and recovers", async () => {
  const { url, release, holding } = await serve({ inHandForPages: 1, inHand: 2 });
  const submit = () => send(`${url}/api/problems/1/submissions`, {}, BODY);
  const held = [send(`${url}/held`)];
  await holding(1);
  const page = await send(url, { accept: "text/html" });
  expect(page).toMatchObject({ status: 503, headers: { "retry-after": "5" } });
  expect(page.body).toMatch(/<h1>Please try again.*very busy/s);
  expect((await submit()).status).toBe(200);

  held.push(send(`${url}/held`, {}, BODY));
  await holding(2);
  expect(JSON.parse((await submit()).body)).toMatchObject({ ok: false, status: 503, fields: {} });
  expect((await send(`${url}/api/health`)).status).toBe(200);
  expect((await send(`${url}/_next/static/a.js`)).status).toBe(200);

  release();
  await Promise.all(held);
  await holding(0);
  expect((await send(url)).status).toBe(200);
});

test("a request takes up room only from the end of its body until its sender leaves", async () => {
  const { url, server, holding } = await serve({ inHandForPages: 1 });
  const slow = request(`${url}/held`, { method: "POST", agent: false }).on("error", () => {});
  slow.write("{");
  await once(server, "request");
  expect((await send(url)).status).toBe(200);
  slow.end("}");
  await holding(1);
  slow.destroy();
  await holding(0);
});

test("pages wait in line, answers do not, and a page whose reader left is not drawn", async () => {
  const { url, release, holding, handled } = await serve({}, new PageLine(1, 600_000));
  const first = send(`${url}/held`);
  await holding(1);
  const impatient = request(`${url}/left`, { agent: false }).on("error", () => {});
  impatient.end();
  await holding(2);
  const last = send(`${url}/last`);
  await holding(3);
  await send(`${url}/api/problems/1/submissions`, {}, BODY);
  impatient.destroy();
  await holding(2);

  release();
  await Promise.all([first, last]);
  await send(`${url}/later`);
  expect(handled).toEqual(["/held", "/api/problems/1/submissions", "/last", "/later"]);
});

test("a slow page does not keep the line waiting", async () => {
  const { url, release, holding } = await serve({}, new PageLine(1, 10));
  const slow = send(`${url}/held`);
  await holding(1);
  expect((await send(url)).status).toBe(200);
  release();
  expect((await slow).status).toBe(200);
});

test("a stopping worker answers what it has, and takes no more", async () => {
  const { url, server, release, holding } = await serve();
  const drain = prepareDrain(server);
  const held = send(`${url}/held`, {}, BODY);
  await holding(1);
  let drained = false;
  const draining = drain().then(() => (drained = true));
  await expect(send(url)).rejects.toThrow("ECONNREFUSED");
  expect(drained).toBe(false);

  release();
  expect(await held).toMatchObject({ body: "done", headers: { connection: "close" } });
  await draining;
});
