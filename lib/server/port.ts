import { probePort } from "@/lib/system/ports";

/** Checks that the server will be able to listen, and returns the port (port 0 finds a free one). */
export async function checkPort(host: string, port: number): Promise<number> {
  try {
    return await probePort(host, port);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new Error(
        `Port ${port} is already in use. Stop the program that uses it, or choose another with --port.`,
      );
    }
    if (code === "EACCES") {
      throw new Error(`This user may not listen on port ${port}. Choose another with --port.`);
    }
    throw new Error(
      `Cannot listen on "${host}" (${code}). --host takes an address of this machine.`,
    );
  }
}
