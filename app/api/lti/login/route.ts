import { beginLaunch, readLogin } from "@/lib/lms/lti/login";
import { newWindowPage } from "../_pages/new-window";
import { setLaunchCookie } from "../_server/launch-cookie";
import { ltiRoute, redirectTo } from "../_server/route";

export const GET = ltiRoute(async ({ request, fields }) => {
  const login = await readLogin(fields);
  const isFramed = request.headers.get("sec-fetch-dest")?.endsWith("frame");
  if (isFramed && !login.isForPicking) return newWindowPage(login);

  const { url, state, cookie } = await beginLaunch(login, new Date());
  if (!isFramed) await setLaunchCookie(request, state, cookie);
  return redirectTo(url);
});

export const POST = GET;
