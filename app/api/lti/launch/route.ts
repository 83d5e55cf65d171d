import { LaunchError } from "@/lib/lms/lti/errors";
import { acceptLaunch } from "@/lib/lms/lti/launch";
import { enterPath } from "../_pages/link-account";
import { ltiRoute, redirectTo } from "../_server/route";
import { offerLinks } from "../_server/steps";

export const POST = ltiRoute(async ({ fields }) => {
  const launch = await acceptLaunch(fields, new Date());
  if (launch.message.deepLink) return offerLinks(launch);
  // A browser keeps our cookies off another site's POST, and sends them with the GET that follows.
  return redirectTo(enterPath(launch.ticket));
});

/** Reached by a bookmark, or by an LMS that was given this address in place of the login's. */
export const GET = ltiRoute(async () => {
  throw new LaunchError("This address opens only from a link in your LMS.");
});
