import { publicKeys } from "@/lib/lms/lti/keys";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  return Response.json(await publicKeys(), { headers: { "Cache-Control": "public, max-age=60" } });
}
