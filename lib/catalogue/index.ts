import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/paths";
import {
  compileProblem,
  locateFaults,
  parseTemplate,
  readYaml,
  requireFileSize,
  TemplateError,
} from "@/lib/problem";
import type { Problem } from "@/lib/problem";
import { extendFamily, isFields } from "./families";
import { TOPICS } from "./topics";

const EXTENSION = ".yaml";

type Shelf = "problems" | "families";

const files = new Map<string, unknown>();
const problems = new Map<string, Problem>();
let orderedIds: readonly string[] | undefined;

function folderOf(shelf: Shelf): string {
  return path.join(/* turbopackIgnore: true */ packageRoot(), "lib", "catalogue", shelf);
}

function fileOf(shelf: Shelf, name: string): string {
  return path.join(/* turbopackIgnore: true */ folderOf(shelf), name + EXTENSION);
}

function isOn(shelf: Shelf, name: string): boolean {
  return /^[a-z0-9-]{1,60}$/.test(name) && existsSync(fileOf(shelf, name));
}

export function isInCatalogue(id: string): boolean {
  return problems.has(id) || isOn("problems", id);
}

/** By topic, then by `order`, then by id. A file's other fields are not checked here. */
export function catalogueIds(): string[] {
  orderedIds ??= readdirSync(folderOf("problems"))
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => placeOf(path.basename(file, EXTENSION)))
    .sort((a, b) => a.rank - b.rank || a.order - b.order || (a.id < b.id ? -1 : 1))
    .map(({ id }) => id);
  return [...orderedIds];
}

function placeOf(id: string): { id: string; rank: number; order: number } {
  const source = namingFile(id + EXTENSION, () => sourceOf(id));
  const { topic, order } = isFields(source) ? source : {};
  const rank = TOPICS.findIndex((known) => known.id === topic);
  return {
    id,
    rank: rank < 0 ? TOPICS.length : rank,
    order: typeof order === "number" ? order : Number.MAX_VALUE,
  };
}

function sourceOf(id: string): unknown {
  return withFamily(readShelved("problems", id));
}

function readShelved(shelf: Shelf, name: string): unknown {
  const file = fileOf(shelf, name);
  if (!files.has(file)) files.set(file, readYaml(readBytes(file)));
  return files.get(file);
}

export function loadProblem(id: string): Problem {
  let problem = problems.get(id);
  if (!problem) {
    if (!isOn("problems", id)) {
      throw new Error(
        `There is no template "${id.slice(0, 60)}". "hookwork templates" lists them.`,
      );
    }
    problem = namingFile(id + EXTENSION, () => compileProblem(parseTemplate(sourceOf(id))));
    problems.set(id, problem);
  }
  return problem;
}

/** Throws a TemplateError, whose message names the file and the line, for any fault in it. */
export function loadProblemFile(file: string): Problem {
  return namingFile(path.basename(file), () => {
    const bytes = readBytes(file);
    try {
      return compileProblem(parseTemplate(withFamily(readYaml(bytes))));
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      throw new TemplateError(locateFaults(bytes, error.faults));
    }
  });
}

function namingFile<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** For the command line, where a catalogue id or the path of a file may stand. */
export function loadIdOrFile(idOrPath: string): Problem {
  const isPath = !isInCatalogue(idOrPath) && (/[./\\]/.test(idOrPath) || existsSync(idOrPath));
  return isPath ? loadProblemFile(idOrPath) : loadProblem(idOrPath);
}

function readBytes(file: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}.`);
  if (!stats.isFile()) throw new Error(`${file} is not a file.`);
  requireFileSize(stats.size);
  return readFileSync(file);
}

function withFamily(data: unknown): unknown {
  if (!isFields(data) || !Object.hasOwn(data, "extends")) return data;
  const { extends: name, ...own } = data;
  const known = typeof name === "string" && isOn("families", name);
  const family = known ? readShelved("families", name) : undefined;
  if (isFields(family)) return extendFamily(family, own);
  throw new TemplateError([{ path: "extends", message: "The catalogue has no such family." }]);
}
