import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { addLinks, answerAuthentication, loginFields } from "./launches";
import { frame, page, selfSendingForm } from "./pages";
import { describePlatform, openRegistration, takeRegistration } from "./registration";
import { issueToken, listColumns, listMembers, takeScore } from "./services";
import { demand, newState } from "./state";
import type { Flavour, Link, Person, Request, State, Tool } from "./state";

export type Lms = Awaited<ReturnType<typeof startLms>>;

/** A page of the course, with Hookwork in a frame. Without a link, it is the dialog that adds one. */
function coursePage(lms: State, { url }: Request) {
  const person = lms.people.find(({ id }) => id === url.searchParams.get("as"))!;
  const link = lms.links.find(({ id }) => id === url.searchParams.get("link"));
  const fields = loginFields(lms, { person, link, takesMany: !url.searchParams.has("one") });
  const target = url.searchParams.has("whole") ? "_self" : "tool";
  return page(frame() + selfSendingForm(lms.tool.login, fields, target));
}

const ROUTES: Record<string, (lms: State, request: Request) => Response | Promise<Response>> = {
  "GET /course": coursePage,
  "GET /auth": answerAuthentication,
  "POST /links": addLinks,
  "GET /keys": ({ key }) => Response.json({ keys: [key.jwk] }),
  "POST /token": issueToken,
  "GET /columns": listColumns,
  "POST /columns/N/scores": takeScore,
  "GET /members": listMembers,
  "GET /register": openRegistration,
  "GET /configuration": describePlatform,
  "POST /registrations": takeRegistration,
};

async function answer(lms: State, request: Request) {
  lms.requests.push(request);
  try {
    const intercepted = await lms.intercept?.(request);
    if (intercepted instanceof Response) return intercepted;
    // Node's fetch sends "node" when it is given none.
    demand(!/^(node|undici|)$/.test(request.headers["user-agent"] ?? ""), "no User-Agent");
    const name = `${request.method} ${request.url.pathname.replace(/\d+/, "N")}`;
    demand(ROUTES[name], `there is no ${name}`);
    return await ROUTES[name](lms, request);
  } catch (error) {
    lms.faults.push(String(error));
    return new Response(String(error), { status: 400 });
  }
}

/** Serves an LMS with one course on loopback. `host` decides which site a browser takes it for. */
export async function startLms(flavour: Flavour, host = "127.0.0.1") {
  const server = createServer(async (incoming, outgoing) => {
    const response = await answer(lms, {
      method: incoming.method!,
      url: new URL(incoming.url!, origin),
      headers: incoming.headers as Request["headers"],
      body: Buffer.concat(await incoming.toArray()).toString(),
    });
    if (response.type === "error") return void outgoing.destroy();
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(await response.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://${host}:${(server.address() as AddressInfo).port}`;
  const lms = await newState(flavour, origin);

  return Object.assign(lms, {
    /** What an administrator types into Hookwork. */
    settings: {
      name: `Sample ${flavour[0]!.toUpperCase()}${flavour.slice(1)}`,
      origins: origin,
      issuer: lms.issuer,
      clientId: lms.clientId,
      deploymentIds: lms.deploymentId,
      authUrl: `${origin}/auth`,
      tokenUrl: `${origin}/token`,
      keysUrl: `${origin}/keys`,
      tokenAudience: lms.tokenAudience ?? "",
    },
    addPerson(role: Person["role"], details: Partial<Person> = {}) {
      const id = crypto.randomUUID();
      const name = `Sample ${role} ${lms.people.length + 1}`;
      const person: Person = { id, role, name, email: `${id}@sample.example`, ...details };
      lms.people.push(person);
      return person;
    },
    /** As a deep link would make it. With no assignment, it leads to the course. */
    addLink(assignment?: string) {
      const link: Link = {
        id: String(lms.links.length + 1),
        title: "Sample link",
        custom: assignment ? { assignment } : {},
        column: assignment ? { resourceId: assignment, scoreMaximum: 10 } : undefined,
        grades: new Map(),
      };
      lms.links.push(link);
      return link;
    },
    scoreRequests: () => lms.requests.filter(({ url }) => url.pathname.endsWith("/scores")),
    stop() {
      server.closeAllConnections();
      return once(server.close(), "close");
    },
  });
}

/** What an administrator pastes into the LMS, for the Hookwork at `url`. */
export function toolAt(url: string): Tool {
  const api = `${url}/api/lti`;
  const keys = async () => (await fetch(`${api}/jwks`)).json();
  return { login: `${api}/login`, launch: `${api}/launch`, pick: `${api}/pick`, keys };
}
