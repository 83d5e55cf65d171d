export const dynamic = "force-dynamic";

/** Answers while the process does, with or without its database. It is the benchmark's yardstick. */
export function GET(): Response {
  return Response.json({ status: "ok" });
}
