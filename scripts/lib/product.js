// Builds everything that ships: pkg/ (the wasm), lib/ (the package) and dist/ (the page).
import { createHash } from "node:crypto";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LICENSES, licensesText, withLicenses } from "./licenses.js";
import { requireNode } from "./node-version.js";
import { installPackages } from "./packages.js";
import { root, runTool, say } from "./shell.js";
import { buildWasm } from "./wasm.js";

export const PAGE = join(root, "dist/colored-bins.html");
export const POLICY = join(root, "dist/content-security-policy.txt");

/** Every script starts here. */
export async function build() {
  requireNode();
  installPackages();
  await buildWasm();
  rmSync(join(root, "lib"), { recursive: true, force: true });
  runTool("typescript/bin/tsc", ["-p", "js"]);
  chmodSync(join(root, "lib/cli/main.js"), 0o755);
  runTool("vite/bin/vite.js", ["build", "--logLevel", "warn"]);
  const licenses = licensesText(JSON.parse(takeFromDist("bundled.json")));
  writeFileSync(LICENSES, licenses);
  const html = takeFromDist("index.html");
  writeFileSync(PAGE, withLicenses(html, licenses));
  writeFileSync(POLICY, `${policyFor(html)}\n`);
  say("Built dist/colored-bins.html");
}

/** The strictest Content-Security-Policy under which all of the page works. @param {string} html */
function policyFor(html) {
  const [, script = "", styles = ""] =
    /<script type="module".*?>(.*?)<\/script>.*?<style.*?>(.*?)<\/style>/s.exec(html) ?? [];
  /** @param {string} text */
  const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(styles)}; img-src data:; font-src data:`;
}

/** Reads a file that Vite wrote, and removes it. @param {string} name */
function takeFromDist(name) {
  const file = join(root, "dist", name);
  const text = readFileSync(file, "utf8");
  rmSync(file);
  return text;
}
