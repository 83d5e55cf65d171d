import { describe, expect, it } from "vitest";
import { changePassword } from "@/lib/auth/accounts";
import { issueLink } from "@/lib/auth/links";
import { hashPassword } from "@/lib/auth/passwords";
import { actorOfSession, endSession, startSession } from "@/lib/auth/sessions";
import { acceptLink } from "@/lib/course/people/welcome";
import { db } from "@/lib/db/client";
import { at, DURING, sampleUser } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

const PASSWORD = "a sample pässword";

async function account() {
  const user = await sampleUser({ passwordHash: await hashPassword(PASSWORD) });
  const signIn = (password: string, address = "192.0.2.1", minutes = 0) =>
    startSession({ email: user.email, password }, address, at(user, DURING, minutes).now);
  return { user, signIn };
}

it("hashes passwords with argon2id", async () => {
  expect(await hashPassword(PASSWORD)).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
});

describe("signing in", () => {
  it("forgives the address's case and spaces, and how a letter was composed", async () => {
    const { user } = await account();
    const typed = { email: ` ${user.email.toUpperCase()} `, password: PASSWORD.normalize("NFD") };
    const session = await startSession(typed, "192.0.2.1", DURING);
    expect(await actorOfSession(session, DURING)).toMatchObject({ id: user.id });
  });

  it("answers a wrong password and an unknown address alike", async () => {
    const { signIn } = await account();
    const unknown = { email: "nobody@sample.example", password: "wrong" };
    const error = await startSession(unknown, "192.0.2.1", DURING).catch((thrown) => thrown);
    await expect(signIn("wrong")).rejects.toThrow(error);
  });

  it("takes no password for an account that has none", async () => {
    const user = await sampleUser({ passwordHash: null });
    for (const password of ["", "null", PASSWORD]) {
      const attempt = startSession({ email: user.email, password }, "192.0.2.1", DURING);
      await expect(attempt).rejects.toThrow("do not match");
    }
    const change = changePassword(user, { current: "", password: PASSWORD });
    await expect(change).rejects.toThrow("has no password");
  });

  it("stops guesses at one account, and not the class behind the same address", async () => {
    const [target, classmate] = [await account(), await account()];
    const guesses = await Promise.allSettled(
      Array.from({ length: 15 }, () => target.signIn("wrong")),
    );
    const checked = guesses.filter((guess) => /do not match/.test(guess.reason.message));
    expect(checked).toHaveLength(10);

    await expect(target.signIn(PASSWORD)).rejects.toThrow("Try again in 15 minutes");
    await expect(classmate.signIn(PASSWORD)).resolves.toBeTypeOf("string");
    await expect(target.signIn(PASSWORD, "192.0.2.2")).resolves.toBeTypeOf("string");
    await expect(target.signIn(PASSWORD, "192.0.2.1", 15)).resolves.toBeTypeOf("string");
  });

  it("lets in at once someone who ran out of guesses and reset their password", async () => {
    const { user, signIn } = await account();
    await Promise.allSettled(Array.from({ length: 11 }, () => signIn("wrong")));
    const path = await issueLink(db(), { purpose: "reset", userId: user.id }, DURING);
    const password = "another sample password";
    await acceptLink(null, { token: path.split("/").at(-1)!, password }, DURING);
    await expect(signIn(password)).resolves.toBeTypeOf("string");
  });
});

describe("a session ends", () => {
  it("at sign-out, and after 14 days", async () => {
    const { user, signIn } = await account();
    const session = await signIn(PASSWORD);
    expect(await actorOfSession(session, at(user, DURING, 14 * 24 * 60).now)).toBeNull();
    await endSession(session);
    expect(await actorOfSession(session, DURING)).toBeNull();
  });

  it("when the password changes, which takes the current one", async () => {
    const { user, signIn } = await account();
    const session = await signIn(PASSWORD);
    const password = "another sample password";
    await expect(changePassword(user, { current: "wrong", password })).rejects.toThrow(
      "not your current",
    );
    await changePassword(user, { current: PASSWORD, password });
    expect(await actorOfSession(session, DURING)).toBeNull();
    await expect(signIn(password)).resolves.toBeTypeOf("string");
  });
});
