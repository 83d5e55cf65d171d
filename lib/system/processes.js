// Plain JavaScript, because the launcher uses it before anything is installed or built.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

/**
 * Names a running process by its id and its start time, since an id alone is reused.
 * @param {number} pid
 * @returns {string | null} null if it is not running
 */
export function identify(pid) {
  try {
    const started = startTime(pid);
    return started === null ? null : `${pid}-${started.replace(/\W/g, "")}`;
  } catch {
    return null;
  }
}

/**
 * @param {string} identity from `identify`
 * @returns {number | null} the process id, if that same process is still running
 */
export function runningPid(identity) {
  const pid = Number.parseInt(identity, 10);
  return pid > 0 && identify(pid) === identity ? pid : null;
}

/**
 * @param {number} pid
 * @returns {string | null}
 */
function startTime(pid) {
  if (process.platform === "win32") return process.kill(pid, 0) ? "" : null;
  if (process.platform !== "linux") {
    const env = { PATH: process.env.PATH, LC_ALL: "C", TZ: "UTC" };
    const options = { env: { ...process.env, ...env } };
    return execFileSync("ps", ["-o", "lstart=", "-p", String(pid)], options).toString();
  }
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const [state, ...fields] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  if (state === "Z") return null;
  return fields[18] + readFileSync("/proc/sys/kernel/random/boot_id", "utf8");
}
