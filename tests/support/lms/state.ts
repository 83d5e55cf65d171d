import { exportJWK, generateKeyPair, type JSONWebKeySet } from "jose";

// A strict LMS for tests. It shares no code with Hookwork, and has the quirks of the one it plays.

export type Flavour = "canvas" | "moodle" | "brightspace";

export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const AGS = "https://purl.imsglobal.org/spec/lti-ags/";
export const NRPS = "https://purl.imsglobal.org/spec/lti-nrps/";
export const VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/";

export const ROLES = {
  // A Canvas student who teaches somewhere else in the institution.
  student: [`${VOCABULARY}membership#Learner`, `${VOCABULARY}institution/person#Instructor`],
  ta: [
    `${VOCABULARY}membership#Instructor`,
    `${VOCABULARY}membership/Instructor#TeachingAssistant`,
  ],
  instructor: [`${VOCABULARY}membership#Instructor`],
  observer: [`${VOCABULARY}membership#Mentor`, `${VOCABULARY}institution/person#Administrator`],
};

export interface Person {
  id: string;
  name?: string;
  email?: string;
  role: keyof typeof ROLES;
  isInactive?: boolean;
}

export interface Grade {
  given: number | null;
  maximum: number | null;
  timestamp: number;
  submissions: number;
}

export interface Link {
  id: string;
  title: string;
  custom: Record<string, string>;
  /** Its grade column, if it has one. */
  column?: { resourceId: string; scoreMaximum: number };
  isUnpublished?: boolean;
  /** By person. */
  grades: Map<string, Grade>;
}

/** What the LMS has been told of Hookwork. */
export interface Tool {
  login: string;
  launch: string;
  pick: string;
  keys: () => Promise<JSONWebKeySet>;
}

/** A link that someone has clicked. With no link, it asks Hookwork what to link to. */
export interface Click {
  person: Person;
  link?: Link;
  takesMany?: boolean;
}

export interface Request {
  method: string;
  url: URL;
  headers: Record<string, string | undefined>;
  body: string;
}

export async function newKey(kid: string) {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid, use: "sig" } };
}

export async function newState(flavour: Flavour, origin: string) {
  const unique = crypto.randomUUID().slice(0, 8);
  return {
    flavour,
    origin,
    // Every hosted Canvas has the same.
    issuer: flavour === "canvas" ? "https://canvas.sample.example" : origin,
    clientId: `client-${unique}`,
    deploymentId: `1:${unique}`,
    tokenAudience: flavour === "brightspace" ? "https://api.sample.example/auth/token" : null,
    key: await newKey("first"),
    tool: undefined as unknown as Tool,
    course: { id: `course-${unique}`, label: "ME 340", title: "Sample Machine Design" },
    people: [] as Person[],
    links: [] as Link[],
    clicks: new Map<string, Click>(),
    /** Access tokens, with their scopes. */
    tokens: new Map<string, { scopes: string[]; expiresAt: number }>(),
    /** What has been handed out and may come back once, or has come and may not come again. */
    seen: new Set<string>(),
    requests: [] as Request[],
    /** Every way in which Hookwork has broken the protocol. */
    faults: [] as string[],
    /** Answers in place of the LMS, unless it gives nothing. */
    intercept: null as null | ((request: Request) => unknown),
  };
}

export type State = Awaited<ReturnType<typeof newState>>;

export class Fault extends Error {}

export function demand(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Fault(fault);
}
