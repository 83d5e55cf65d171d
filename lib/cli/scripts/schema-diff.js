import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { readFileSync } from "node:fs";
import { inProject } from "./project.js";

// Prisma's native schema engine comes from outside the npm registry, so this is the wasm build.
const wasm = readFileSync(
  inProject("node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm"),
);
const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm), {
  "./schema_engine_bg.js": /** @type {WebAssembly.ModuleImports} */ (bindings),
});
bindings.__wbg_set_wasm(exports);
/** @type {() => void} */ (exports.__wbindgen_start)();

/**
 * The SQL that turns one Prisma schema into another. It needs no database.
 * @param {string | null} from null for an empty database
 * @param {string} to
 * @returns {Promise<string | null>} null if they need the same tables
 */
export async function diffSchemas(from, to) {
  const adapter = bindMigrationAwareSqlAdapterFactory(noDatabase());
  const engine = await bindings.SchemaEngine.new(
    { datamodels: [["schema.prisma", to]] },
    () => {},
    adapter,
  );
  const { exitCode, stdout } = await engine.diff({
    from: from === null ? { tag: "empty" } : datamodel(from),
    to: datamodel(to),
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  if (exitCode === 0 || stdout === null) return null;
  // Every database has this schema, and asking for it takes a privilege that a role may lack.
  return stdout.replace('-- CreateSchema\nCREATE SCHEMA IF NOT EXISTS "public";\n\n', "");
}

/**
 * @param {string} content
 * @returns {import("@prisma/schema-engine-wasm").DiffTarget}
 */
function datamodel(content) {
  return { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content }] };
}

/**
 * The engine asks for the server's version even to compare two files. This stands in for the
 * oldest server that Hookwork supports.
 * @returns {import("@prisma/driver-adapter-utils").SqlMigrationAwareDriverAdapterFactory}
 */
function noDatabase() {
  const name = /** @type {const} */ ({ provider: "postgres", adapterName: "none" });
  const refuse = () => Promise.reject(new Error("Comparing schemas uses no database."));
  const version = {
    columnNames: ["exists", "version", "numeric_version"],
    columnTypes: [ColumnTypeEnum.Boolean, ColumnTypeEnum.Text, ColumnTypeEnum.Int32],
    rows: [[true, "PostgreSQL 15", 150000]],
  };
  const connect = async () => ({
    ...name,
    /** @param {{ sql: string }} query */
    queryRaw: async ({ sql }) => (sql.includes("server_version_num") ? version : refuse()),
    executeRaw: refuse,
    executeScript: refuse,
    startTransaction: refuse,
    dispose: async () => {},
  });
  return { ...name, connect, connectToShadowDb: connect };
}
