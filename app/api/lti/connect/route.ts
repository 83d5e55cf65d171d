import { connectByCode, connectNewCourse } from "@/lib/course/lms/connect";
import { InputError } from "@/lib/service/errors";
import { connectPage } from "../_pages/connect";
import { ltiRoute } from "../_server/route";
import { launchOf, letIn, offerLinks } from "../_server/steps";

export const POST = ltiRoute(async (call) => {
  const { fields } = call;
  const launch = await launchOf(call);
  const connect = "connection" in fields ? connectByCode : connectNewCourse;
  try {
    await connect(launch, fields);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return connectPage(launch, { typed: fields, errors: error.fields });
  }
  return launch.message.deepLink ? offerLinks(launch) : letIn(call, launch);
});
