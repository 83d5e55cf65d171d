import { verifyToolToken } from "./launches";
import { AGS, demand, NRPS, ROLES, type Link, type Request, type State } from "./state";

const PAGE_SIZE = 3;
const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
const ACTIVITIES = ["Initialized", "Started", "InProgress", "Submitted", "Completed"];

export const SCOPES = {
  score: `${AGS}scope/score`,
  columns: `${AGS}scope/lineitem.readonly`,
  members: `${NRPS}scope/contextmembership.readonly`,
};

/** One link's column, or the list of them all. */
export function columnUrl({ origin, flavour }: State, link?: Link) {
  return `${origin}/columns${link ? `/${link.id}` : ""}${flavour === "moodle" ? "?type_id=7" : ""}`;
}

function refusal(status: number, message: string) {
  return Response.json({ errors: { message } }, { status });
}

export async function issueToken(lms: State, { body }: Request) {
  const form = new URLSearchParams(body);
  demand(form.get("grant_type") === "client_credentials", "another grant type");
  const type = form.get("client_assertion_type");
  demand(type === "urn:ietf:params:oauth:client-assertion-type:jwt-bearer", "no assertion type");
  const audience = lms.tokenAudience ?? `${lms.origin}/token`;
  const claims = await verifyToolToken(lms, form.get("client_assertion"), audience).catch(() => {});
  if (!claims) return Response.json({ error: "invalid_client" }, { status: 400 });
  demand(claims.sub === lms.clientId, "the assertion's subject is not the client");
  demand(claims.jti && !lms.seen.has(claims.jti), "no new jti");
  lms.seen.add(claims.jti);

  const scopes = form.get("scope")!.split(" ");
  const known: string[] = Object.values(SCOPES);
  demand(
    scopes.every((scope) => known.includes(scope)),
    "an unknown scope",
  );
  const token = crypto.randomUUID();
  lms.tokens.set(token, { scopes, expiresAt: Date.now() + 3_600_000 });
  return Response.json({ access_token: token, token_type: "Bearer", expires_in: 3600 });
}

function unauthorized(lms: State, { headers }: Request, scope: string) {
  const token = lms.tokens.get(headers.authorization?.replace("Bearer ", "") ?? "");
  if (!token || token.expiresAt < Date.now()) return refusal(401, "Invalid access token");
  demand(token.scopes.includes(scope), `a token lacks ${scope}`);
}

function requireQuery({ flavour }: State, url: URL) {
  demand(flavour !== "moodle" || url.searchParams.get("type_id") === "7", "the query was lost");
}

export function takeScore(lms: State, request: Request) {
  const { url, headers } = request;
  const denial = unauthorized(lms, request, SCOPES.score);
  if (denial) return denial;
  requireQuery(lms, url);
  demand(headers["content-type"] === "application/vnd.ims.lis.v1.score+json", "a score's type");
  const score = JSON.parse(request.body);
  const { userId, scoreGiven = null, scoreMaximum = null } = score;
  demand(/^[\d-]+T[\d:]+\.\d+(Z|[+-][\d:]+)$/.test(score.timestamp), "a timestamp's form");
  demand(ACTIVITIES.includes(score.activityProgress), "no activityProgress");
  demand(score.gradingProgress === "FullyGraded", "a score that the gradebook would not show");
  demand(scoreGiven === null || (scoreGiven >= 0 && scoreMaximum > 0), "a score out of nothing");

  const link = lms.links.find(({ id, column }) => column && id === url.pathname.split("/")[2]);
  if (!link) return refusal(404, "The specified resource does not exist.");
  if (link.isUnpublished) return refusal(422, "This assignment is still unpublished");
  if (lms.people.find(({ id }) => id === userId)?.role !== "student") {
    return refusal(422, "User not found in course or is not a student");
  }

  const timestamp = Date.parse(score.timestamp);
  const last = link.grades.get(userId);
  const seconds = (time: number) => Math.floor(time / 1000);
  if (last && lms.flavour === "moodle" && seconds(timestamp) <= seconds(last.timestamp)) {
    return refusal(409, "Refusing score with an earlier timestamp");
  }
  if (last && timestamp < last.timestamp) {
    return refusal(400, "Provided timestamp is before last updated timestamp");
  }
  const isNew = !last || score[CANVAS_SUBMISSION]?.new_submission !== false;
  const submissions = (last?.submissions ?? 0) + Number(isNew);
  // A score with no scoreGiven clears the grade.
  link.grades.set(userId, { given: scoreGiven, maximum: scoreMaximum, timestamp, submissions });
  return Response.json({});
}

function paged<T>(url: URL, items: T[], wrap: (items: T[]) => unknown) {
  const number = Number(url.searchParams.get("page") ?? 1);
  const link = (page: number, rel: string) => {
    const address = new URL(url);
    address.searchParams.set("page", String(page));
    return `<${address}>; rel="${rel}"`;
  };
  const hasNext = number * PAGE_SIZE < items.length;
  const links = [link(number, "current"), hasNext && link(number + 1, "next"), link(1, "first")];
  const body = wrap(items.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE));
  return Response.json(body, { headers: { link: links.filter(Boolean).join(",") } });
}

export function listColumns(lms: State, request: Request) {
  const type = "application/vnd.ims.lis.v2.lineitemcontainer+json";
  demand(request.headers.accept === type, "the columns' type");
  requireQuery(lms, request.url);
  const columns = lms.links
    .filter(({ column }) => column)
    .map((link) => ({ id: columnUrl(lms, link), label: link.title, ...link.column }));
  return unauthorized(lms, request, SCOPES.columns) ?? paged(request.url, columns, (all) => all);
}

export function listMembers(lms: State, request: Request) {
  const type = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
  demand(request.headers.accept === type, "the roster's type");
  const people = lms.people.map(({ id, name, email, role, isInactive }) => ({
    ...{ user_id: id, name, email },
    status: isInactive ? "Inactive" : "Active",
    // Moodle gives roles by their bare names here.
    roles: lms.flavour === "moodle" && role === "student" ? ["Learner"] : ROLES[role],
  }));
  const wrap = (members: object[]) => ({ id: request.url.href, context: lms.course, members });
  return unauthorized(lms, request, SCOPES.members) ?? paged(request.url, people, wrap);
}
