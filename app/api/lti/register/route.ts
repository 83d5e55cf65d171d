import { registerDynamically } from "@/lib/lms/lti/dynamic-registration";
import { registeredPage } from "../_pages/registered";
import { ltiRoute } from "../_server/route";

export const GET = ltiRoute(async ({ fields }) =>
  registeredPage(await registerDynamically(fields, new Date())),
);
