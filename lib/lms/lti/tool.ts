/** What the LMS must be told of this installation. */
export interface ToolAddresses {
  origin: string;
  login: string;
  launch: string;
  /** The target of a deep link. A login that names it may stay inside the LMS's frame. */
  pick: string;
  keys: string;
}

export function toolAddresses(): ToolAddresses {
  const origin = process.env.HOOKWORK_URL;
  if (!origin) throw new Error("HOOKWORK_URL is not set. Start with `hookwork start`.");
  const api = `${origin}/api/lti`;
  return {
    origin,
    login: `${api}/login`,
    launch: `${api}/launch`,
    pick: `${api}/pick`,
    keys: `${api}/jwks`,
  };
}

export const SCOPES = {
  scores: "https://purl.imsglobal.org/spec/lti-ags/scope/score",
  columns: "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly",
  roster: "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly",
};

/** The LMS fills these in at each launch, so that a student can be found on an imported roster. */
export const CUSTOM_PARAMETERS = {
  canvas_id: "$Canvas.user.id",
  username: "$User.username",
};
