import path from "node:path";
import { expect, test } from "vitest";
import { planStart } from "@/lib/cli/start-plan";

const defaults = { port: "3000", host: "127.0.0.1", workers: "1" };
const DATABASE_URL = "postgresql://app@db.invalid/app";

test("a real installation and the demo keep separate data", () => {
  expect(planStart(defaults, {}).database).toEqual({ dataDir: path.resolve(".hookwork/data") });
  expect(planStart({ ...defaults, demo: true }, {}).database).toEqual({
    dataDir: path.resolve(".hookwork/demo"),
  });
});

test("DATABASE_URL wins over --data-dir, and says so", () => {
  const plan = planStart({ ...defaults, dataDir: "data" }, { DATABASE_URL });
  expect(plan.database).toEqual({ url: DATABASE_URL });
  expect(plan.notes).toEqual(["DATABASE_URL is set, so --data-dir is not used."]);
});

test("the demo uses none of a real installation's settings", () => {
  const env = { DATABASE_URL, HOOKWORK_URL: "https://homework.invalid" };
  const plan = planStart({ ...defaults, demo: true }, env);
  expect(plan.database).not.toHaveProperty("url");
  expect(plan.server.publicUrl).toBeNull();
  expect(plan.notes).toHaveLength(2);
});

test("metrics are off unless asked for, and then stay on loopback", () => {
  const open = { ...defaults, host: "0.0.0.0" };
  expect(planStart(open, {}).server.metrics).toBeNull();
  expect(planStart({ ...open, metricsPort: "9464" }, {}).server.metrics?.host).toBe("127.0.0.1");
});

test.each([
  [{ port: "80a" }, {}, "--port must be a whole number"],
  [{ port: "65536" }, {}, "--port must be a whole number"],
  [{ workers: "0" }, {}, "--workers must be a whole number from 1"],
  [{ host: "" }, {}, "--host needs an address"],
  [{ dataDir: "" }, {}, "--data-dir needs"],
  [{ metricsPort: "3000" }, {}, "must differ from --port"],
  [{ metricsHost: "0.0.0.0" }, {}, "needs --metrics-port"],
  [{ demo: true, host: "0.0.0.0" }, {}, "loopback only"],
  [{ demo: true, host: "127.0.0.1.invalid" }, {}, "loopback only"],
  [{}, { DATABASE_URL: "mysql://db.invalid/app" }, "DATABASE_URL must look like"],
  [{}, { HOOKWORK_URL: "homework.invalid" }, "HOOKWORK_URL must be"],
  [{}, { HOOKWORK_URL: "https://campus.invalid/homework" }, "no path"],
  [{}, { HOOKWORK_TRUST_PROXY: "nginx" }, "must be 1 or 0"],
])("refuses %j with %j", (options, env, message) => {
  expect(() => planStart({ ...defaults, ...options }, env)).toThrow(message);
});
