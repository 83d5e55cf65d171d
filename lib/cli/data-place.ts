import path from "node:path";

export interface DataOptions {
  dataDir?: string;
  demo?: boolean;
}

export type DataPlace = { url: string } | { dataDir: string };

export const DATA_DIR_UNUSED = "DATABASE_URL is set, so --data-dir is not used.";

/** Where the data is. The same options name the same place for `start`, `backup` and `restore`. */
export function findData(options: DataOptions, env: Record<string, string | undefined>): DataPlace {
  if (options.dataDir?.trim() === "") throw new Error("--data-dir needs the name of a folder.");
  const url = options.demo ? undefined : env.DATABASE_URL;
  if (url && !/^postgres(ql)?:\/\//.test(url)) {
    throw new Error("DATABASE_URL must look like postgresql://user:password@host:5432/database.");
  }
  if (url) return { url };
  if (options.dataDir) return { dataDir: path.resolve(options.dataDir) };

  const dataDir = path.resolve(".hookwork", options.demo ? "demo" : "data");
  if (dataDir.split(path.sep).includes("node_modules")) {
    throw new Error("npm would delete data kept in node_modules. Name a folder with --data-dir.");
  }
  return { dataDir };
}

/** Never the URL itself, which holds a password. */
export function nameOf(place: DataPlace): string {
  return "url" in place ? "the database at DATABASE_URL" : place.dataDir;
}
