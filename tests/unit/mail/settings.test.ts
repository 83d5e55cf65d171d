import { expect, it } from "vitest";
import { readMailSettings } from "@/lib/mail/settings";

const read = (url: string, from = "homework@sample.example") =>
  readMailSettings({ HOOKWORK_SMTP_URL: url, HOOKWORK_MAIL_FROM: from });

it("mail is off without a server", () => {
  expect(read("")).toBeNull();
});

it.each([
  ["smtps://mail.sample.example", { port: 465, encryption: "tls", login: null }],
  ["smtp://mail.sample.example:25/", { port: 25, encryption: "offered" }],
  ["smtp://[::1]:1025", { host: "::1", encryption: "none" }],
  [
    "smtp://me@sample.example:p%2F@ss@mail.sample.example",
    { port: 587, encryption: "required", login: { user: "me@sample.example", pass: "p/@ss" } },
  ],
])("%s", (url, settings) => {
  expect(read(url)).toMatchObject(settings);
});

it.each([
  "mail.sample.example:587",
  "https://me:secret@mail.sample.example",
  "smtp://me:12#secret@mail.sample.example",
  "smtp://me:secret%@mail.sample.example",
])("%s is refused without being repeated", (url) => {
  expect(() => read(url)).toThrow(/^HOOKWORK_SMTP_URL must look like(?!.*secret)/);
});

it.each(["", "Hookwork", "a@sample.example, b@sample.example"])("“%s” is no sender", (from) => {
  expect(() => read("smtp://localhost", from)).toThrow("HOOKWORK_MAIL_FROM");
});
