import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { closeDb } from "@/lib/db/client";
import { classSize } from "./scenarios/class-size";
import { crash } from "./scenarios/crash";
import { deadline } from "./scenarios/deadline";
import { examStart } from "./scenarios/exam-start";
import { grade } from "./scenarios/grade";
import { replicas } from "./scenarios/replicas";
import { scriptSize } from "./scenarios/script-size";
import { signIn } from "./scenarios/sign-in";
import { throughput } from "./scenarios/throughput";
import { uploads } from "./scenarios/uploads";
import { isMet, printJson, printText, type Figure } from "./support/report";
import { pointDbAt, startSite, type Settings, type Site } from "./support/site";
import { peakMemory } from "./support/usage";

type Scenario = (settings: Settings) => Promise<Figure[]>;

let site: Site | undefined;

/** These share one server, so that its peak memory covers them all. */
function onSite(scenario: (site: Site, settings: Settings) => Promise<Figure[]>): Scenario {
  return async (settings) => {
    site ??= await startSite(settings);
    await pointDbAt(site.databaseUrl);
    return [...(await scenario(site, settings)), peakMemory(site)];
  };
}

const SCENARIOS: Record<string, Scenario> = {
  script: onSite(scriptSize),
  throughput: onSite(throughput),
  exam: onSite(examStart),
  deadline: onSite(deadline),
  "sign-in": onSite(signIn),
  "class-size": onSite(classSize),
  grade,
  uploads,
  crash,
  replicas,
};

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: "boolean", default: false },
      lms: { type: "boolean", default: false },
      workers: { type: "string", default: String(availableParallelism()) },
      scale: { type: "string", default: "1" },
    },
  });
  const known = Object.keys(SCENARIOS);
  const stray = positionals.find((name) => !known.includes(name));
  if (stray) throw new Error(`There is no scenario "${stray}". Choose from ${known.join(", ")}.`);
  const [workers, scale] = [Number(values.workers), Number(values.scale)];
  if (!(scale >= 0.02 && scale <= 10)) throw new Error("--scale takes a number from 0.02 to 10.");
  // The replicas need system packages, so they run only when named.
  const names = positionals.length > 0 ? positionals : known.filter((name) => name !== "replicas");
  return { names, workers, scale, lms: values.lms, print: values.json ? printJson : printText };
}

async function main() {
  const { names, workers, scale, lms, print } = readArguments();
  if (process.platform !== "linux") throw new Error("It reads /proc, so it runs on Linux only.");
  print("machine", [
    { name: `cores of ${cpus()[0]?.model}`, value: availableParallelism() },
    { name: "memory", value: totalmem() / 2 ** 30, unit: "GB" },
    { name: "load before the run", value: loadavg()[0]! },
    { name: `workers on Node ${process.versions.node}`, value: workers },
    { name: "scale", value: scale },
  ]);
  const sized = (count: number) => Math.ceil(count * scale);
  for (const name of names) {
    const figures = await SCENARIOS[name]!({ workers, lms, sized });
    print(name, figures);
    if (figures.some((figure) => figure.isRequired && !isMet(figure))) process.exitCode = 1;
  }
}

// Each server and folder has a listener that clears it away.
process.setMaxListeners(100);
// Exiting, unlike dying of the signal, stops the servers and removes their folders.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
try {
  await main();
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
} finally {
  await closeDb();
  await site?.stop();
}
