import { serverActions } from "./discover";
import type { Caller, Entry } from "./entries";
import type { World } from "./world";

export type Scene = World & { caller: Caller };

export interface Outcome {
  /** An action's own status, and 401 for a page that sends its caller to sign in. */
  status: number;
  body: string;
}

const PARAMETER = /\[+(?:\.\.\.)?(\w+)\]+/g;

export function addressOf(entry: Entry, scene: Scene) {
  const path = entry.name.replace(/^[A-Z]+ /, "").replace(PARAMETER, (_, name) => {
    if (name in scene) return String(scene[name as keyof Scene]);
    throw new Error(`${entry.name} needs a \`prepare\` that returns ${name}.`);
  });
  return entry.query ? `${path}?${new URLSearchParams(entry.query(scene))}` : path;
}

export async function call(url: string, cookie: string, entry: Entry, scene: Scene) {
  if (entry.kind === "action") return callAction(url, cookie, entry, scene);
  const body = await entry.body?.(scene);
  const isJson =
    body !== undefined && !(body instanceof FormData || body instanceof URLSearchParams);
  const response = await fetch(url + addressOf(entry, scene), {
    method: entry.kind === "page" ? "GET" : entry.name.split(" ")[0],
    headers: {
      cookie,
      origin: url,
      ...(isJson && { "content-type": "application/json" }),
      ...entry.headers?.(scene),
    },
    body: isJson ? JSON.stringify(body) : (body as BodyInit),
    redirect: "manual",
  });
  const isSentToSignIn = response.headers.get("location")?.startsWith("/sign-in");
  return { status: isSentToSignIn ? 401 : response.status, body: await response.text() };
}

async function callAction(url: string, cookie: string, entry: Entry, scene: Scene) {
  const action = serverActions().find(({ name }) => name === entry.name);
  if (!action) throw new Error(`The build has no action ${entry.name}.`);
  // The page's own address is nonsense, so that only the action's checks can refuse the call.
  const response = await fetch(url + action.page.replace(PARAMETER, "none"), {
    method: "POST",
    headers: { cookie, origin: url, "next-action": action.id },
    body: JSON.stringify([await entry.input!(scene)]),
  });
  const body = await response.text();
  const result = body.match(/\{"ok":(?:true|false,"status":(\d+))/);
  if (!result) throw new Error(`${entry.name} gave no result: ${response.status} ${body}`);
  return { status: Number(result[1] ?? 200), body };
}
