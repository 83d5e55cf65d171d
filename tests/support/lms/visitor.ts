import { authenticate, loginFields, signClaims } from "./launches";
import type { Click, State } from "./state";

export interface Tampering {
  login?: Record<string, string>;
  /** Laid over the true claims. An undefined one is left out. */
  claims?: Record<string, unknown>;
  sign?: (claims: object) => Promise<string> | string;
}

function unescape(text: string) {
  return text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
}

/** Someone's browser, by plain HTTP: it keeps Hookwork's cookies and follows its redirects. */
export function visitor(lms: State) {
  const cookies = new Map<string, string>();

  async function open(address: string, form?: object): Promise<Page> {
    const url = new URL(address, lms.tool.login);
    const response = await fetch(url, {
      method: form ? "POST" : "GET",
      body: form && new URLSearchParams(form as Record<string, string>),
      headers: {
        cookie: [...cookies].map((pair) => pair.join("=")).join("; "),
        "user-agent": "Sample browser",
      },
      redirect: "manual",
    });
    for (const line of response.headers.getSetCookie()) {
      const [name, value] = line.split(";")[0]!.split("=");
      if (value) cookies.set(name!, value);
      else cookies.delete(name!);
    }
    const markup = await response.text();
    const next = response.headers.get("location");
    if (next?.startsWith("/")) return open(next);
    return pageOf(next ?? url.href, response.status, markup);
  }

  /** Goes as far as the LMS's answer, and gives the form that it would post. */
  async function logIn(click: Click, { login, claims: changes, sign }: Tampering = {}) {
    const sent = await open(lms.tool.login, { ...loginFields(lms, click), ...login });
    const { state, claims } = authenticate(lms, sent.url);
    const changed = { ...claims, ...changes };
    return { state, id_token: await (sign ? sign(changed) : signClaims(changed, lms.key)) };
  }

  return {
    cookies,
    open,
    logIn,
    launch: async (click: Click, tampering?: Tampering) =>
      open(lms.tool.launch, await logIn(click, tampering)),
  };
}

type Page = ReturnType<typeof pageOf>;

function pageOf(address: string, status: number, markup: string) {
  const inputs = markup.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g);
  return {
    url: new URL(address),
    status,
    markup,
    text: unescape(markup.replace(/<style>.*?<\/style>|<[^>]*>/gs, " ").replace(/\s+/g, " ")),
    /** What its forms would send unseen. */
    hidden: Object.fromEntries([...inputs].map(([, name, value]) => [name, unescape(value!)])),
  };
}
