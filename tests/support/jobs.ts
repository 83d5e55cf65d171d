import { openQueue } from "@/lib/jobs/runner";

/** Runs the jobs that are due in the file's database, and those they add. A failure is thrown. */
export async function runJobs() {
  const queue = await openQueue(process.env.DATABASE_URL ?? "");
  try {
    const errors = await queue.drain();
    if (errors.length > 0) throw errors[0];
  } finally {
    await queue.close();
  }
}
