// Measures the search for matching answers on simulated classes: `npm run match-check -- [SEEDS]`.
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { findMatches, type Pile } from "@/lib/insight/matching";
import { median } from "@/lib/insight/statistics";
import { honestClass, withCopiers } from "./simulated-class";

const SEEDS = Number(process.argv[2] ?? 5);
const SIZE = 300;
const COPIERS = 10;
const FIGURES = [3, 4, 5];
const PROBLEMS_PER_ASSIGNMENT = 3;

const search = (piles: Pile[]) => findMatches(piles, async () => {});

function tally() {
  return { classes: 0, falseAlarms: 0, found: FIGURES.map(() => 0), wrongSource: 0 };
}

async function measure(piles: Pile[], seed: string, tallies: ReturnType<typeof tally>[]) {
  const falseAlarms = (await search(piles)).length;
  for (const one of tallies) {
    one.classes++;
    one.falseAlarms += falseAlarms;
  }
  for (const [index, figures] of FIGURES.entries()) {
    const matches = await search(piles.map((pile) => withCopiers(pile, seed, COPIERS, figures)));
    const caught = matches.filter(({ memberId }) => Number(memberId) < COPIERS);
    const named = caught.filter((match) => +match.classmateId === +match.memberId + COPIERS);
    for (const one of tallies) {
      one.found[index]! += named.length;
      one.wrongSource += caught.length - named.length;
    }
  }
}

function row({ classes, falseAlarms, found, wrongSource }: ReturnType<typeof tally>) {
  const rates = FIGURES.map((figures, index) => [
    `% found, ${figures} figures`,
    Math.round((100 * found[index]!) / (classes * COPIERS)),
  ]);
  return { classes, falseAlarms, ...Object.fromEntries(rates), wrongSource };
}

async function measureAccuracy() {
  const problems = catalogueIds().map(loadProblem);
  const each = new Map(problems.map(({ template }) => [template.id, tally()]));
  const [single, several] = [tally(), tally()];
  for (let number = 1; number <= SEEDS; number++) {
    const seed = `class ${number}`;
    const piles = problems.map((problem) => honestClass(problem, SIZE, seed));
    for (const pile of piles) await measure([pile], seed, [each.get(pile.problemId)!, single]);
    const sets = Math.floor(piles.length / PROBLEMS_PER_ASSIGNMENT);
    for (let set = 0; set < sets; set++) {
      const chosen = piles.filter((_, index) => index % sets === set);
      await measure(chosen.slice(0, PROBLEMS_PER_ASSIGNMENT), seed, [several]);
    }
  }
  const rows = [...each, ["ONE PROBLEM", single], ["THREE PROBLEMS", several]] as const;
  console.table(Object.fromEntries(rows.map(([name, counts]) => [name, row(counts)])));
}

/** Processor time, so that other work on the machine does not count. */
async function millisecondsFor(piles: Pile[], repeats: number) {
  const start = process.cpuUsage();
  for (let repeat = 0; repeat < repeats; repeat++) await search(piles);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / repeats;
}

async function measureScaling() {
  const problems = ["open-s-link", "flywheel", "crane-hook"].map(loadProblem);
  const classOf = (size: number) => problems.map((one) => honestClass(one, size, "scaling"));
  const [small, large] = [classOf(SIZE), classOf(10 * SIZE)];
  const falseAlarms = (await search(large)).length;
  const copied = large.map((pile) => withCopiers(pile, "scaling", 10 * COPIERS, 4));
  const found = (await search(copied)).filter(
    (match) => +match.classmateId === +match.memberId + 10 * COPIERS,
  );
  console.log(
    `Among ${10 * SIZE}: ${falseAlarms} false alarms; ` +
      `${found.length} of ${10 * COPIERS} copiers found at 4 figures.`,
  );
  const runs: [number, number][] = [];
  for (let run = 0; run < 9; run++) {
    runs.push([await millisecondsFor(small, 10), await millisecondsFor(large, 1)]);
  }
  const [few, many] = [median(runs.map(([ms]) => ms)), median(runs.map(([, ms]) => ms))];
  console.log(
    `Three problems: ${few.toFixed(0)} ms for ${SIZE} students, ` +
      `${many.toFixed(0)} ms for ${10 * SIZE}: ${(many / few).toFixed(1)} times as long.`,
  );
}

await measureScaling();
if (SEEDS > 0) await measureAccuracy();
