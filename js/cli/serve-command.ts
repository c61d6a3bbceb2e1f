import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 8080;
const PORTS_TO_TRY = 50;

export async function serveCommand(args: string[]): Promise<void> {
  const { port } = parseArgs({ args, options: { port: { type: "string" } } }).values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new Error(`The port must be a whole number from 0 to 65535, not “${port}”.`);
  }
  const page = readFileSync(new URL("../../dist/colored-bins.html", import.meta.url));
  const server = createServer((request, response) => {
    const found = /^\/(index\.html|colored-bins\.html)?(\?|$)/.test(request.url ?? "");
    response.writeHead(found ? 200 : 404, { "content-type": "text/html; charset=utf-8" });
    response.end(found ? page : "Not found");
  });

  const defaults = Array.from({ length: PORTS_TO_TRY }, (_, offset) => DEFAULT_PORT + offset);
  for (const candidate of port === undefined ? defaults : [Number(port)]) {
    try {
      await once(server.listen(candidate, LOOPBACK), "listening");
      const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      console.log(`Colored Bins is at ${address}  (Ctrl+C stops it)`);
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    }
  }
  throw new Error(`Port ${port ?? DEFAULT_PORT} is in use. Choose another with --port.`);
}
