import { probePort } from "@/lib/system/ports";
import type { Address } from "./settings";

/**
 * Checks that a server will be able to listen, and returns the port (port 0 finds a free one).
 * `flags` is how the names of its options begin.
 */
export async function checkPort({ host, port }: Address, flags: string = "--"): Promise<number> {
  try {
    return await probePort(host, port);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new Error(
        `Port ${port} is already in use. Stop the program that uses it, or choose another with ${flags}port.`,
      );
    }
    if (code === "EACCES") {
      throw new Error(
        `This user may not listen on port ${port}. Choose another with ${flags}port.`,
      );
    }
    throw new Error(
      `Cannot listen on "${host}" (${code}). ${flags}host takes an address of this machine.`,
    );
  }
}
