import { cookies } from "next/headers";
import { cookieOptions } from "@/lib/auth/next-auth";
import { LAUNCH_MINUTES } from "@/lib/lms/lti/login";

// Each launch has its own, since someone may open several links at once.
function nameOf(state: string): string {
  return `hookwork.launch.${state}`;
}

/** An empty value removes it. */
export async function setLaunchCookie(
  request: Request,
  state: string,
  value: string,
): Promise<void> {
  const maxAge = value ? LAUNCH_MINUTES * 60 : 0;
  const options = { ...cookieOptions(request), path: "/api/lti", maxAge };
  (await cookies()).set(nameOf(state), value, options);
}

export async function launchCookie(state: string): Promise<string> {
  return (await cookies()).get(nameOf(state))?.value ?? "";
}
