import { DAYS_VALID, redrawLink } from "@/lib/auth/links";
import { db, type AccessLink } from "@/lib/db/client";
import { MailError, sendMail, type Message } from "@/lib/mail/send";
import { ROLE_NAMES } from "../rules/permissions";
import { count } from "../rules/words";

/** The job that mails a link. One that has been withdrawn, replaced or sent is passed over. */
export async function mailLink({ linkId }: { linkId: string }): Promise<void> {
  const where = { id: linkId };
  const link = await db().accessLink.findFirst({
    where: { ...where, mail: "waiting", expiresAt: { gt: new Date() } },
  });
  const path = link && (await redrawLink(link));
  if (!link?.email || !path) return;

  try {
    await sendMail({ to: link.email, ...(await wordsFor(link, process.env.HOOKWORK_URL + path)) });
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    const mail = error.isFinal ? "refused" : "waiting";
    await db().accessLink.updateMany({ where, data: { mail, mailFault: error.message } });
    if (error.isFinal) return;
    throw error;
  }
  await db().accessLink.updateMany({ where, data: { mail: "sent", mailFault: null } });
}

async function wordsFor(link: AccessLink, url: string): Promise<Omit<Message, "to">> {
  const { subject, opening } = await occasionOf(link);
  const lifetime = count(DAYS_VALID[link.purpose], "day");
  const paragraphs = [
    opening,
    url,
    `The link works once, for ${lifetime}. It is yours alone, so do not forward it.`,
    "If you were not expecting this message, you can ignore it.",
  ];
  return { subject, text: `${paragraphs.join("\n\n")}\n` };
}

async function occasionOf(link: AccessLink): Promise<{ subject: string; opening: string }> {
  if (link.memberId) {
    const { course, role } = await db().member.findUniqueOrThrow({
      where: { id: link.memberId },
      include: { course: true },
    });
    return {
      subject: `Your invitation to ${course.code}`,
      opening: `You are invited to ${course.code} ${course.title} on Hookwork, as ${ROLE_NAMES[role].toLowerCase()}. To join, open this link:`,
    };
  }
  if (link.courseId) {
    const course = await db().course.findUniqueOrThrow({ where: { id: link.courseId } });
    return {
      subject: `Finish joining ${course.code}`,
      opening: `You asked to join ${course.code} ${course.title} on Hookwork. To finish, open this link:`,
    };
  }
  if (link.userId) {
    return {
      subject: "Reset your Hookwork password",
      opening: "You asked to reset your Hookwork password. To choose a new one, open this link:",
    };
  }
  return {
    subject: "Your invitation to teach with Hookwork",
    opening: "You are invited to create courses on Hookwork. To accept, open this link:",
  };
}
