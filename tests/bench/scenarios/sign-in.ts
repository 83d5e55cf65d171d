// A lecture hall signs in with passwords, all from one address.
import { hashPassword } from "@/lib/auth/passwords";
import { sessionCookie } from "../../support/sign-in";
import { sampleClass } from "../support/class";
import type { Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { arrive, Timings } from "../support/timings";
import { costOf, cpuFigures } from "../support/usage";

const PASSWORD = "a sample password";

export async function signIn(site: Site, { sized }: Settings): Promise<Figure[]> {
  const { students } = await sampleClass(sized(300), await hashPassword(PASSWORD));
  function wave(timings: Timings, seconds: number) {
    return arrive(students, seconds, ({ email }) =>
      timings.time(() => sessionCookie(site.url, email, PASSWORD)),
    );
  }

  const spread = new Timings(`within ${sized(10)} s`);
  const together = new Timings("in the same instant");
  const cost = await costOf(site, () => wave(spread, sized(10)));
  await wave(together, 0);
  return [
    ...spread.figures(),
    ...together.figures(),
    ...cpuFigures("a sign-in", cost, students.length),
  ];
}
