import { z } from "zod";
import type { Role } from "@/lib/db/client";
import { LaunchError } from "./errors";
import { lmsIdentifier, lmsText, nameOf, personFields, roleOf } from "./person";

export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
const GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
const ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";

/** What a launch says, in this product's words. */
export interface Message {
  deploymentId: string;
  subject: string;
  role: Role;
  person: Record<"name" | "email" | "username" | "studentId" | "lmsId", string | null>;
  context: { lmsId: string; code: string | null; title: string };
  rosterUrl: string | null;
  columnsUrl: string | null;
  /** The grade column of the link that was followed. */
  columnUrl: string | null;
  assignmentId: string | null;
  /** Set when the LMS asks what to link to. */
  deepLink: { returnUrl: string; data?: unknown; takesMany: boolean } | null;
}

const address = z
  .url({ protocol: /^https?$/ })
  .max(2000)
  .regex(/^[!-~]+$/);
const optionalAddress = address.nullable().catch(null);

const deepLinkSchema = z.object({
  deep_link_return_url: z.url({ protocol: /^https?$/ }),
  accept_types: z.array(z.string()),
  accept_multiple: z.unknown().optional(),
  data: z.unknown().optional(),
});

const claimsSchema = z.object({
  ...personFields,
  sub: lmsIdentifier,
  message_type: z.enum(["LtiResourceLinkRequest", "LtiDeepLinkingRequest"]),
  deployment_id: lmsIdentifier,
  roles: z.array(z.string()),
  context: z.object({ id: lmsIdentifier, label: lmsText, title: lmsText }),
  resource_link: z.object({ id: lmsIdentifier }).optional(),
  lis: z.object({ person_sourcedid: lmsText }).nullable().catch(null),
  custom: z
    .object({ assignment: z.uuid().nullable().catch(null), canvas_id: lmsText, username: lmsText })
    .nullable()
    .catch(null),
  [GRADES]: z
    .object({ lineitem: optionalAddress, lineitems: optionalAddress })
    .nullable()
    .catch(null),
  [ROSTER]: z.object({ context_memberships_url: optionalAddress }).nullable().catch(null),
});

const WHY_UNUSABLE: Record<string, string> = {
  sub: "The LMS did not say who you are. Sign in to it, and try again.",
  context: "Hookwork must be opened from inside a course.",
  message_type: "The LMS sent a kind of message that Hookwork does not take.",
};

/** Reads the claims of a token whose signature has been checked. */
export function readMessage(payload: Record<string, unknown>): Message {
  if (payload[`${LTI}version`] !== "1.3.0") {
    throw new LaunchError("The launch is not of LTI version 1.3.0.");
  }
  const claims = parseClaims(payload);
  const { context, custom } = claims;
  const isDeepLink = claims.message_type === "LtiDeepLinkingRequest";
  if (!isDeepLink && !claims.resource_link) throw lacking("resource_link");
  const role = roleOf(claims.roles);
  if (!role) {
    throw new LaunchError(
      "Your LMS does not list you as a student, teaching assistant or instructor of this course.",
    );
  }
  return {
    deploymentId: claims.deployment_id,
    subject: claims.sub,
    role,
    person: {
      name: nameOf(claims),
      email: claims.email,
      username: custom?.username ?? null,
      studentId: claims.lis?.person_sourcedid ?? null,
      lmsId: custom?.canvas_id ?? null,
    },
    context: {
      lmsId: context.id,
      code: context.label,
      title: context.title ?? context.label ?? "Untitled course",
    },
    rosterUrl: claims[ROSTER]?.context_memberships_url ?? null,
    columnsUrl: claims[GRADES]?.lineitems ?? null,
    columnUrl: claims[GRADES]?.lineitem ?? null,
    assignmentId: custom?.assignment ?? null,
    deepLink: isDeepLink ? readDeepLink(payload[`${DEEP_LINKING}deep_linking_settings`]) : null,
  };
}

function parseClaims(payload: Record<string, unknown>): z.infer<typeof claimsSchema> {
  const ownNames = Object.entries(payload)
    .filter(([name]) => name.startsWith(LTI))
    .map(([name, value]) => [name.slice(LTI.length), value]);
  // A bare `roles` is some other claim, and must not stand in for LTI's.
  const result = claimsSchema.safeParse({
    ...payload,
    roles: null,
    ...Object.fromEntries(ownNames),
  });
  if (result.success) return result.data;
  throw lacking(String(result.error.issues[0]?.path[0]));
}

function lacking(claim: string): LaunchError {
  return new LaunchError(WHY_UNUSABLE[claim] ?? `The launch has no valid ${claim} claim.`);
}

function readDeepLink(claim: unknown): Message["deepLink"] {
  const settings = deepLinkSchema.safeParse(claim).data;
  if (!settings) throw lacking("deep_linking_settings");
  if (!settings.accept_types.includes("ltiResourceLink")) {
    throw new LaunchError(
      "This part of the LMS takes no links to a tool. Add an assignment instead.",
    );
  }
  return {
    returnUrl: settings.deep_link_return_url,
    data: settings.data,
    takesMany: String(settings.accept_multiple) === "true",
  };
}
