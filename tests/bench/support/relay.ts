import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** Passes connections on to a loopback port, and can reset them all as a failing network would. */
export async function startRelay(port: number) {
  const sockets = new Set<Socket>();
  function join(from: Socket, to: Socket) {
    sockets.add(from);
    from.pipe(to);
    from.on("error", () => to.destroy()).on("close", () => sockets.delete(from));
  }
  const server = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    join(near, far);
    join(far, near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  server.unref();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    cut: () => sockets.forEach((socket) => socket.resetAndDestroy()),
  };
}
