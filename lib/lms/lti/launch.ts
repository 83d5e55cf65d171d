import { hashOf, newToken } from "@/lib/auth/tokens";
import { db, type LtiLaunch, type LtiPlatform } from "@/lib/db/client";
import { storable, type Fields } from "@/lib/service/input";
import { LaunchError, quoted } from "./errors";
import { requireRegistered } from "./http";
import { verifyIdToken } from "./id-token";
import { requireEnabled, unknownDeployment } from "./login";
import { readMessage, type Message } from "./message";

/** Names an accepted launch, and is known only to the browser that brought it. */
export interface Ticket {
  state: string;
  secret: string;
}

/** A launch that has passed every check. */
export interface Launch {
  platform: LtiPlatform;
  message: Message;
  ticket: Ticket;
  now: Date;
}

const USED = "This launch has already been used, or has expired.";
const OTHER_BROWSER =
  "This launch was not begun in this browser, or the browser blocked its cookie. " +
  "Allow cookies for Hookwork, and open it in a window of its own.";

async function findLaunch(
  state: string,
  now: Date,
): Promise<LtiLaunch & { platform: LtiPlatform }> {
  const launch = await db().ltiLaunch.findFirst({
    where: { state: storable(state), expiresAt: { gt: now } },
    include: { platform: true },
  });
  if (!launch) throw new LaunchError(USED);
  requireEnabled(launch.platform);
  return launch;
}

/** Checks what the LMS posted. Gives the ticket with which the browser that posted it goes on. */
export async function acceptLaunch(fields: Fields, now: Date): Promise<Launch> {
  const { state, id_token: token, error } = fields;
  if (error) {
    const why = quoted([error, fields.error_description].filter(Boolean).join(": "));
    throw new LaunchError(`The LMS would not sign you in. It said ${why}.`);
  }
  if (!state || !token) throw new LaunchError("The launch lacks its state or its id_token.");

  const { platform, nonce, secretHash: cookieHash, isSpent } = await findLaunch(state, now);
  if (isSpent) throw new LaunchError(USED);
  const message = readMessage(await verifyIdToken(token, platform, nonce));
  if (!platform.deploymentIds.includes(message.deploymentId)) {
    throw unknownDeployment(message.deploymentId);
  }
  if (message.deepLink) requireRegistered(message.deepLink.returnUrl, platform.origins);

  const ticket = { state, secret: newToken() };
  const { count } = await db().ltiLaunch.updateMany({
    where: { state, isSpent: false },
    data: {
      isSpent: true,
      secretHash: proofOf(message, ticket, cookieHash),
      // As text, because jsonb would alter or refuse some values of `data`, which must go back whole.
      message: JSON.stringify(message),
    },
  });
  if (count === 0) throw new LaunchError(USED);
  return { platform, message, ticket, now };
}

/**
 * To be signed in, one browser must both have begun the login, which gave it the cookie, and have
 * brought the LMS's answer, which gave it the ticket. Otherwise a student could put a classmate into
 * their account, or get into the classmate's. A deep link begins no session, and must work in a
 * frame, where there may be no cookies.
 */
function proofOf({ deepLink }: Message, { secret }: Ticket, cookieHash: string): string {
  return hashOf(deepLink ? secret : `${secret} ${cookieHash}`);
}

/** Takes up an accepted launch at a later step. `cookie` is what the browser holds for its state. */
export async function resumeLaunch(ticket: Ticket, cookie: string, now: Date): Promise<Launch> {
  const { platform, secretHash, message: text } = await findLaunch(ticket.state, now);
  if (typeof text !== "string") throw new LaunchError("The LMS has not answered this login.");
  const message: Message = JSON.parse(text);
  if (proofOf(message, ticket, hashOf(cookie)) !== secretHash) throw new LaunchError(OTHER_BROWSER);
  return { platform, message, ticket, now };
}

/** Of two requests that race to finish a launch, one does. */
export async function finishLaunch({ ticket }: Launch): Promise<void> {
  const { count } = await db().ltiLaunch.deleteMany({ where: { state: ticket.state } });
  if (count === 0) throw new LaunchError(USED);
}

export async function forgetExpired(now: Date): Promise<void> {
  const where = { expiresAt: { lte: now } };
  await db().ltiLaunch.deleteMany({ where });
  await db().ltiInvitation.deleteMany({ where });
  await db().ltiCode.deleteMany({ where });
}
