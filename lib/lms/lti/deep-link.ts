import { newToken } from "@/lib/auth/tokens";
import { sign } from "./keys";
import type { Launch } from "./launch";
import { DEEP_LINKING, LTI } from "./message";
import { toolAddresses } from "./tool";

export interface Link {
  title: string;
  /** Null is the course's own page. */
  assignmentId: string | null;
  /** Null makes no grade column. */
  points: number | null;
}

function itemOf({ title, assignmentId, points }: Link): object {
  return {
    type: "ltiResourceLink",
    title,
    url: toolAddresses().launch,
    window: { targetName: "_blank" },
    ...(assignmentId && { custom: { assignment: assignmentId } }),
    ...(points && { lineItem: { label: title, scoreMaximum: points, resourceId: assignmentId } }),
  };
}

/** The token that tells the LMS which links to make. */
export function signLinks({ platform, message }: Launch, links: Link[]): Promise<string> {
  return sign({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: newToken(),
    [`${LTI}message_type`]: "LtiDeepLinkingResponse",
    [`${LTI}version`]: "1.3.0",
    [`${LTI}deployment_id`]: message.deploymentId,
    [`${DEEP_LINKING}content_items`]: links.map(itemOf),
    [`${DEEP_LINKING}data`]: message.deepLink?.data ?? undefined,
  });
}
