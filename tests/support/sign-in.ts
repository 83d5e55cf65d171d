function cookiesSetBy(response: Response) {
  return response.headers.getSetCookie().map((line) => line.split(";")[0]!);
}

/** The token that next-auth wants with every POST, and the cookie that goes with it. */
export async function csrfOf(url: string) {
  const response = await fetch(`${url}/api/auth/csrf`);
  const { csrfToken } = await response.json();
  return { csrfToken: csrfToken as string, cookie: cookiesSetBy(response).join("; ") };
}

/** Signs in over HTTP, and gives the session's cookie as `name=value`. */
export async function sessionCookie(url: string, email: string, password: string) {
  const { csrfToken, cookie } = await csrfOf(url);
  const response = await fetch(`${url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: { cookie },
    body: new URLSearchParams({ csrfToken, email, password, json: "true" }),
  });
  const session = cookiesSetBy(response).find((pair) => pair.includes("hookwork.session="));
  if (!session) throw new Error(`${email} could not sign in: ${await response.text()}`);
  return session;
}
