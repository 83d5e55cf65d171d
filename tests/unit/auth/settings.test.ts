import { expect, test } from "vitest";
import { readSignInSettings } from "@/lib/auth/settings";

const CAMPUS = {
  HOOKWORK_OIDC_ISSUER: "https://id.sample.example/realms/campus",
  HOOKWORK_OIDC_NAME: "Campus ID",
  HOOKWORK_OIDC_CLIENT_ID: "hookwork",
  HOOKWORK_OIDC_CLIENT_SECRET: "secret",
  HOOKWORK_OIDC_EMAIL_DOMAINS: "sample.example",
};

test("by default, and with settings left empty, there are only passwords", () => {
  for (const env of [{}, { HOOKWORK_OIDC_ISSUER: "", HOOKWORK_PASSWORDS: "" }]) {
    expect(readSignInSettings(env)).toEqual({ issuers: [], allowsPasswords: true });
  }
});

test.each(["/", "/.well-known/openid-configuration", "\r"])("reads an issuer ending %j", (end) => {
  const { issuers } = readSignInSettings({
    ...CAMPUS,
    HOOKWORK_OIDC_ISSUER: CAMPUS.HOOKWORK_OIDC_ISSUER + end,
    HOOKWORK_OIDC_EMAIL_DOMAINS: "@Sample.example, staff.sample.example",
  });
  expect(issuers).toMatchObject([
    {
      id: "oidc",
      url: "https://id.sample.example/realms/campus",
      domains: ["sample.example", "staff.sample.example"],
    },
  ]);
});

test.each([
  [{ HOOKWORK_OIDC_CLIENT_SECRET: " " }, "needs HOOKWORK_OIDC_CLIENT_SECRET"],
  [{ HOOKWORK_OIDC_EMAIL_DOMAINS: "" }, "needs HOOKWORK_OIDC_EMAIL_DOMAINS"],
  [{ HOOKWORK_OIDC_2_NAME: "Staff ID" }, "needs HOOKWORK_OIDC_2_ISSUER"],
  [{ HOOKWORK_OIDC_CLIENTID: "hookwork" }, "HOOKWORK_OIDC_CLIENTID is not a setting"],
  [{ HOOKWORK_OIDC_ISSUER: "id.sample.example" }, "must be an https address"],
  [{ HOOKWORK_OIDC_ISSUER: "http://id.sample.example" }, "must be an https address"],
  [{ HOOKWORK_OIDC_EMAIL_DOMAINS: "*.sample.example" }, '"*.sample.example" is not one'],
  [{ HOOKWORK_OIDC_EMAIL_DOMAINS: "," }, "must list whole domains"],
  [{ HOOKWORK_PASSWORDS: "never" }, "must be on or off"],
])("refuses %j", (env, message) => {
  expect(() => readSignInSettings({ ...CAMPUS, ...env })).toThrow(message);
});

test("refuses to turn passwords off with no other way in", () => {
  expect(() => readSignInSettings({ HOOKWORK_PASSWORDS: "off" })).toThrow("nobody could sign in");
});
