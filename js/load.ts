// Starts the wasm, the same way in a browser, under a bundler and in Node.
import instantiate, { type InitOutput } from "../pkg/colored_bins.js";
import { gzippedWasm } from "../pkg/gzipped.js";

let loading: Promise<InitOutput> | undefined;
let loaded = false;

async function unpack(): Promise<ArrayBuffer> {
  const binary = atob(gzippedWasm);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  const compressed = new Response(bytes).body;
  return new Response(compressed?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function load(): Promise<InitOutput> {
  loading ??= instantiate({ module_or_path: unpack() });
  const wasm = await loading;
  loaded = true;
  return wasm;
}

export function requireLoaded(): void {
  if (!loaded) throw new Error("Call `await init()` before using colored-bins.");
}
