import { z } from "zod";
import type { LtiPlatform } from "@/lib/db/client";
import { PlatformError } from "./errors";
import { describeReply, type Reply } from "./http";
import { callService, readPages } from "./services";
import { SCOPES } from "./tool";

export interface OutgoingScore {
  subject: string;
  /** Null clears the grade. */
  points: { given: number; maximum: number } | null;
  /** The student's last submission, if they have one. */
  submittedAt: Date | null;
  timestamp: Date;
}

export type Delivery =
  | { outcome: "sent" }
  /** Sending the same again would get the same answer. */
  | { outcome: "refused"; reason: string }
  /** Worth another try. `pauseSeconds` is how long to leave the whole LMS alone. */
  | { outcome: "failed"; reason: string; pauseSeconds: number };

const PAUSE_SECONDS = 10;
const MAX_PAUSE_SECONDS = 3600;

export async function postScore(
  platform: LtiPlatform,
  columnUrl: string,
  score: OutgoingScore,
): Promise<Delivery> {
  try {
    const reply = await callService(platform, SCOPES.scores, scoresUrl(columnUrl), {
      method: "POST",
      headers: { "Content-Type": "application/vnd.ims.lis.v1.score+json" },
      body: JSON.stringify(bodyOf(score)),
    });
    return deliveryOf(reply);
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    return { outcome: "failed", reason: error.message, pauseSeconds: PAUSE_SECONDS };
  }
}

/** Moodle's addresses have a query, which stays at the end. */
function scoresUrl(columnUrl: string): string {
  const url = new URL(columnUrl);
  url.pathname = `${url.pathname.replace(/\/$/, "")}/scores`;
  return url.href;
}

function bodyOf({ subject, points, submittedAt, timestamp }: OutgoingScore): object {
  return {
    userId: subject,
    scoreGiven: points?.given,
    scoreMaximum: points?.maximum,
    timestamp: timestamp.toISOString(),
    activityProgress: submittedAt ? "Submitted" : "Initialized",
    gradingProgress: "FullyGraded",
    // Without these, Canvas takes each score as a new submission, and a regrade as a late one.
    "https://canvas.instructure.com/lti/submission": {
      new_submission: false,
      submitted_at: submittedAt?.toISOString(),
    },
  };
}

function deliveryOf(reply: Reply): Delivery {
  const { ok, status, text, headers } = reply;
  if (ok) return { outcome: "sent" };
  const reason = describeReply(reply);
  // Moodle's and Canvas's ways to say that they hold a score as new as this one.
  if (status === 409 || (status === 400 && /timestamp/i.test(text))) {
    return { outcome: "failed", reason, pauseSeconds: 0 };
  }
  // Canvas throttles with 403.
  if (status < 500 && ![401, 403, 408, 429].includes(status)) return { outcome: "refused", reason };
  const asked = Number(headers.get("retry-after")) || 0;
  const pauseSeconds = Math.min(Math.max(asked, PAUSE_SECONDS), MAX_PAUSE_SECONDS);
  return { outcome: "failed", reason, pauseSeconds };
}

const columnSchema = z.object({ id: z.url().max(2000), resourceId: z.string().nullish() });

/** The columns that the LMS has made for this tool in one of its courses. */
export function readColumns(
  platform: LtiPlatform,
  url: string,
): Promise<z.infer<typeof columnSchema>[]> {
  return readPages(platform, url, {
    scope: SCOPES.columns,
    mediaType: "application/vnd.ims.lis.v2.lineitemcontainer+json",
    schema: z.array(columnSchema),
    what: "the grade columns",
  });
}
