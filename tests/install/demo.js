import assert from "node:assert/strict";

const ACCOUNTS = ["student01@sample.example", "instructor@sample.example"];
const PASSWORD = "sample-password";
// Each needs files or a library that a package could have left out.
const MUST_REACH = [/^\/problems\//, /^\/theory\//, /^\/help\//, /^\/library\//, /\.js$/, /\.css$/];
const ID = /[\da-f]{8}-[\da-f-]{27}/g;

/** Follows the demo's links, to one address of each form, and gives the number that it opened. */
export async function browseDemo(url) {
  assert.equal((await fetch(`${url}/api/health`)).status, 200);
  const opened = new Set();
  for (const email of ACCOUNTS) {
    for (const address of await followLinks(url, await signIn(url, email))) opened.add(address);
  }
  for (const form of MUST_REACH) {
    assert.ok(
      [...opened].some((address) => form.test(address)),
      `No link led to ${form}.`,
    );
  }
  return opened.size;
}

async function followLinks(url, cookie) {
  const byForm = new Map([["/", "/"]]);
  for (const address of byForm.values()) {
    const response = await fetch(url + address, { headers: { cookie } });
    assert.equal(response.status, 200, `${address} gave ${response.status}.`);
    for (const [, link] of (await response.text()).matchAll(/ (?:href|src)="(\/[^"?#]*)["#]/g)) {
      const form = link.replace(ID, "ID");
      if (!byForm.has(form)) byForm.set(form, link);
    }
  }
  return byForm.keys();
}

async function signIn(url, email) {
  const csrf = await fetch(`${url}/api/auth/csrf`);
  const response = await fetch(`${url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: { cookie: cookiesOf(csrf) },
    body: new URLSearchParams({ ...(await csrf.json()), email, password: PASSWORD, json: "true" }),
  });
  assert.match(cookiesOf(response), /hookwork\.session=/, `${email} could not sign in.`);
  return cookiesOf(response);
}

function cookiesOf(response) {
  return response.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
}
