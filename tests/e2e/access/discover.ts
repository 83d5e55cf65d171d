import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/paths";
import { TESTED_ROOT } from "../../support/cli";

interface ManifestEntry {
  filename: string;
  exportedName: string;
  workers: Record<string, unknown>;
}

const APP = path.join(packageRoot(), "app");
const METHOD = /\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g;

function filesNamed(pattern: RegExp) {
  const files = readdirSync(APP, { recursive: true, encoding: "utf8" });
  return files.filter((file) => pattern.test(path.basename(file)) && !/(^|\/)_/.test(file));
}

function pathOf(file: string) {
  const folders = file.split("/").slice(0, -1);
  return `/${folders.filter((folder) => !folder.startsWith("(")).join("/")}`;
}

function methodsOf(file: string) {
  const source = readFileSync(path.join(APP, file), "utf8");
  const exported = source.match(/^export ((const )?\{[^}]*\}|(async )?\w+ \w+)/gm) ?? [];
  return exported.join(" ").match(METHOD) ?? [];
}

/** The built application's server actions, each with its id and a page that serves it. */
export function serverActions() {
  const file = path.join(TESTED_ROOT, ".next/server/server-reference-manifest.json");
  const manifest: Record<string, ManifestEntry> = JSON.parse(readFileSync(file, "utf8")).node;
  return Object.entries(manifest).map(([id, { filename, exportedName, workers }]) => ({
    id,
    name: `${filename.replace(/^app\/|\.tsx?$/g, "")}#${exportedName}`,
    page: pathOf(Object.keys(workers)[0]!.replace(/^app\//, "")),
  }));
}

/** Everything that can be reached over HTTP, as "kind name". */
export function everythingServed() {
  return [
    ...filesNamed(/^page\.[jt]sx?$/).map((file) => `page ${pathOf(file)}`),
    ...filesNamed(/^route\.[jt]sx?$/).flatMap((file) =>
      methodsOf(file).map((method) => `route ${method} ${pathOf(file)}`),
    ),
    ...serverActions().map(({ name }) => `action ${name}`),
  ];
}
