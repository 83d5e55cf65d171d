import { ltiRoute } from "../_server/route";
import { launchOf, letIn } from "../_server/steps";

export const GET = ltiRoute(async (call) => letIn(call, await launchOf(call)));

export const POST = ltiRoute(async (call) => letIn(call, await launchOf(call), call.fields.choice));
