import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/paths";

/** `INSTALLED_HOOKWORK` names an installed copy's command, to be tested in place of the checkout's. */
export const CLI_PATH = process.env.INSTALLED_HOOKWORK
  ? realpathSync(process.env.INSTALLED_HOOKWORK)
  : path.join(packageRoot(), "dist", "hookwork.js");

/** The folder of the copy that is being tested. */
export const TESTED_ROOT = path.resolve(CLI_PATH, "..", "..");

export interface CliOptions {
  input?: string | Buffer;
  cwd?: string;
  env?: Record<string, string>;
}

/** This process's environment without the settings that would point Hookwork at real data. */
export function cleanEnv(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  const isSetting = /^(DATABASE_URL|NODE_ENV|PORT|HOOKWORK_.*|NEXTAUTH_.*)$/;
  const kept = Object.entries(process.env).filter(([name]) => !isSetting.test(name));
  return { ...Object.fromEntries(kept), ...extra } as NodeJS.ProcessEnv;
}

/** Runs the built command to its end. */
export function runCli(args: string[], { input = "", cwd, env }: CliOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI_PATH, ...args], {
    input,
    cwd,
    env: cleanEnv(env),
    encoding: "utf8",
    maxBuffer: 256 * 1024 * 1024,
    timeout: 300_000,
  });
  return { status, stdout, stderr };
}
