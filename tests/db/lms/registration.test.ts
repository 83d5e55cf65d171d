import { describe, expect, it, onTestFinished } from "vitest";
import { db } from "@/lib/db/client";
import { inviteLms, registerDynamically } from "@/lib/lms/lti/dynamic-registration";
import { ensureKeys, listKeys } from "@/lib/lms/lti/keys";
import { registerPlatform, removePlatform, rotateKeys } from "@/lib/lms/lti/platforms";
import { DURING, sampleUser } from "../../support/course";
import { startLms } from "../../support/lms";
import { registrationUrl } from "../../support/lms/registration";
import type { Flavour } from "../../support/lms/state";
import { connectedCourse, registeredLms, useLms } from "./world";

useLms();

async function invited(flavour: Flavour) {
  const lms = await startLms(flavour);
  onTestFinished(() => void lms.stop());
  const address = await inviteLms(await sampleUser({ isAdmin: true }), lms.settings);
  const fields = Object.fromEntries(new URL(registrationUrl(lms, address)).searchParams);
  return { lms, fields };
}

describe("dynamic registration", () => {
  it.each(["canvas", "moodle", "brightspace"] as const)("learns %s's values", async (flavour) => {
    const { lms, fields } = await invited(flavour);
    const platform = await registerDynamically(fields, DURING);
    expect(lms.faults).toEqual([]);
    expect(platform).toMatchObject({
      ...lms.settings,
      origins: [lms.origin],
      deploymentIds: flavour === "canvas" ? [] : [lms.deploymentId],
      tokenAudience: lms.tokenAudience,
    });
    await expect(registerDynamically(fields, DURING)).rejects.toThrow("has been used");
  });

  it("calls nobody for an address that is unknown or a week old, or for another LMS", async () => {
    const { lms, fields } = await invited("moodle");
    const { lms: other } = await registeredLms("moodle");
    const elsewhere = { ...fields, openid_configuration: `${other.origin}/configuration` };
    const aWeekOn = new Date(DURING.getTime() + 7 * 86_400_000);
    await expect(registerDynamically({ ...fields, invitation: "x" }, DURING)).rejects.toThrow(
      "used",
    );
    await expect(registerDynamically(fields, aWeekOn)).rejects.toThrow("expired");
    await expect(registerDynamically(elsewhere, DURING)).rejects.toThrow("registered addresses");
    expect([...lms.requests, ...other.requests]).toEqual([]);
  });

  it("can be tried again after the LMS has failed", async () => {
    const { lms, fields } = await invited("moodle");
    lms.intercept = ({ method }) => method === "POST" && new Response("Not now", { status: 500 });
    await expect(registerDynamically(fields, DURING)).rejects.toThrow("500: “Not now”");
    lms.intercept = null;
    expect((await registerDynamically(fields, DURING)).clientId).toBe(lms.clientId);
  });
});

describe("registration by hand", () => {
  it.each([
    ["keysUrl", "http://lms.sample.example/keys", "https://"],
    ["authUrl", "javascript:void(0)", "https://"],
    ["origins", "*.sample.example", "https://"],
    ["issuer", " ", "Enter the LMS's issuer"],
    ["clientId", null, "registered already"],
  ])("refuses %s %s", async (name, value, why) => {
    const { lms, admin } = await registeredLms("moodle");
    const input = { ...lms.settings, [name]: value ?? lms.clientId };
    const fields = { [name]: expect.stringContaining(why) };
    await expect(registerPlatform(admin, input)).rejects.toMatchObject({ fields });
  });

  it("is not removed from under a course", async () => {
    const { admin, platformId } = await connectedCourse("moodle");
    await expect(removePlatform(admin, platformId)).rejects.toThrow("Switch it off instead");
  });
});

it("keys are made once, move along when rotated, and can all be replaced", async () => {
  const admin = await sampleUser({ isAdmin: true });
  const kids = async () => (await listKeys()).map(({ kid }) => kid);
  await db().ltiKey.deleteMany();
  await Promise.all([ensureKeys(), ensureKeys()]);
  const first = await kids();
  expect(first).toHaveLength(2);

  await rotateKeys(admin, { replaceAll: false });
  const second = await kids();
  expect(second.slice(1)).toEqual(first);
  await rotateKeys(admin, { replaceAll: false });
  const third = await kids();
  expect(third.slice(1)).toEqual(second.slice(0, 2));
  await rotateKeys(admin, { replaceAll: true });
  expect((await kids()).map((kid) => third.includes(kid))).toEqual([false, false]);
});
