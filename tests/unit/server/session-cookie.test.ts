import { encode } from "next-auth/jwt";
import { expect, test } from "vitest";
import { sessionIdOf } from "@/lib/auth/session-cookie";

const secret = "a sample secret";

test("a cookie that has been read before still expires", async () => {
  const cookie = await encode({ token: { sub: "a session" }, secret, maxAge: 60 });
  expect(await sessionIdOf(cookie, secret, new Date())).toBe("a session");
  expect(await sessionIdOf(cookie, secret, new Date(Date.now() + 61_000))).toBeNull();
});

test("another installation's cookie, or any other text, names no session", async () => {
  const foreign = await encode({ token: { sub: "a session" }, secret: "another secret" });
  for (const cookie of [foreign, "", "text"]) {
    expect(await sessionIdOf(cookie, secret, new Date())).toBeNull();
  }
});
