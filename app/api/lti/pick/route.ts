import { pickLinks } from "@/lib/course/lms/picking";
import { InputError } from "@/lib/service/errors";
import { returnPage } from "../_pages/picker";
import { ltiRoute } from "../_server/route";
import { launchOf, offerLinks } from "../_server/steps";

export const POST = ltiRoute(async (call) => {
  const launch = await launchOf(call);
  try {
    return await returnPage(await pickLinks(launch, call.parameters.getAll("link")));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return offerLinks(launch, error.message);
  }
});
