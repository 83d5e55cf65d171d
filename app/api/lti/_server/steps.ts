import { cookies } from "next/headers";
import { currentActor } from "@/app/_server/actor";
import { sessionCookie } from "@/lib/auth/next-auth";
import { arrive } from "@/lib/course/lms/arrival";
import { choicesFor } from "@/lib/course/lms/picking";
import { resumeLaunch, type Launch } from "@/lib/lms/lti/launch";
import { connectPage } from "../_pages/connect";
import { linkAccountPage } from "../_pages/link-account";
import { pickerPage } from "../_pages/picker";
import { launchCookie, setLaunchCookie } from "./launch-cookie";
import { redirectTo, type Call } from "./route";

export async function launchOf({ fields }: Call): Promise<Launch> {
  const { state = "", secret = "" } = fields;
  return resumeLaunch({ state, secret }, await launchCookie(state), new Date());
}

export async function offerLinks(launch: Launch, error?: string): Promise<Response> {
  const choices = await choicesFor(launch);
  return choices ? pickerPage(launch, choices, error) : connectPage(launch);
}

/** Signs the launch's person in and sends them on, unless there is something to ask them first. */
export async function letIn({ request }: Call, launch: Launch, choice?: string): Promise<Response> {
  const actor = await currentActor();
  const arrival = await arrive(launch, actor, choice);
  if (arrival.step === "connect") return connectPage(launch);
  if (arrival.step === "link") return linkAccountPage(launch, arrival, actor?.email);

  if (arrival.sessionId) (await cookies()).set(await sessionCookie(request, arrival.sessionId));
  await setLaunchCookie(request, launch.ticket.state, "");
  return redirectTo(arrival.path);
}
