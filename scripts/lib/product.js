// Builds everything that ships: pkg/ (the wasm), lib/ (the package) and dist/ (the page).
import { chmodSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "./packages.js";
import { root, runTool, say } from "./shell.js";
import { buildWasm } from "./wasm.js";

export const PAGE = join(root, "dist/colored-bins.html");

export async function build() {
  installPackages();
  await buildWasm();
  rmSync(join(root, "lib"), { recursive: true, force: true });
  runTool("typescript/bin/tsc", ["-p", "js"]);
  chmodSync(join(root, "lib/cli/main.js"), 0o755);
  runTool("vite/bin/vite.js", ["build", "--logLevel", "warn"]);
  renameSync(join(root, "dist/index.html"), PAGE);
  say("Built dist/colored-bins.html");
}
