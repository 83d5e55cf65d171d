import { execFileSync } from "node:child_process";
import { packageRoot } from "@/lib/paths";

export default function buildCli() {
  execFileSync("npm", ["run", "--silent", "build:cli"], { cwd: packageRoot(), stdio: "inherit" });
}
