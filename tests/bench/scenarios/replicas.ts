// Two replicas behind nginx share one PostgreSQL through PgBouncer, and one is killed under load.
import { hashPassword } from "@/lib/auth/passwords";
import { sessionCookie } from "../../support/sign-in";
import { checkInstalled, startNginx, startPgBouncer, startPostgres } from "../replicas/daemons";
import type { Daemon } from "../replicas/daemons";
import { Browser } from "../support/browser";
import { openAssignment, sampleClass } from "../support/class";
import { startLedger } from "../support/ledger";
import type { Figure } from "../support/report";
import { startSite, type Settings } from "../support/site";
import { workersOf } from "../support/usage";

const PASSWORD = "a sample password";

export async function replicas(settings: Settings): Promise<Figure[]> {
  checkInstalled();
  const running: Pick<Daemon, "stop">[] = [];
  async function keep<T extends Pick<Daemon, "stop">>(starting: Promise<T>) {
    const started = await starting;
    running.unshift(started);
    return started;
  }

  try {
    const postgres = await keep(startPostgres());
    const pooler = await keep(startPgBouncer(postgres.url));
    const env = { DATABASE_URL: pooler.url, HOOKWORK_TRUST_PROXY: "1" };
    // Both start at once on the empty database, so they race to migrate it.
    const starts = [
      keep(startSite(settings, { env })),
      keep(startSite(settings, { env })),
    ] as const;
    await Promise.allSettled(starts);
    const [first, second] = await Promise.all(starts);
    const nginx = await keep(startNginx(first.url, second.url));
    await visit(first.url, nginx.url);

    const ledger = await keep(startLedger(nginx.url, settings.sized(2000)));
    async function rate(name: string): Promise<Figure> {
      const [count, start] = [settings.sized(6000), performance.now()];
      await ledger.hear(count);
      return { name, value: (1000 * count) / (performance.now() - start), unit: "/s" };
    }
    const before = await rate("submissions with two replicas");
    for (const pid of [first.pid, ...workersOf(first)]) process.kill(pid, "SIGKILL");
    const after = await rate("submissions after kill -9 of one");
    await ledger.stop();
    return [before, after, ...(await ledger.audit())];
  } finally {
    for (const started of running) await started.stop();
  }
}

/** A student signs in at one replica, and nginx sends their pages to each in turn. */
async function visit(replicaUrl: string, url: string) {
  const course = await sampleClass(1, await hashPassword(PASSWORD));
  const { problemIds } = await openAssignment(course);
  const cookie = await sessionCookie(replicaUrl, course.students[0]!.email, PASSWORD);
  const browser = new Browser(url, cookie);
  for (const id of problemIds) await browser.open(`/problems/${id}`, "Submit answers");
  browser.close();
}
