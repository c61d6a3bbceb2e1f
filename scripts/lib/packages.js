// Installs the npm packages, unless the ones in the lock file are there already.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { npm, root, run, say } from "./shell.js";

export function installPackages() {
  const stamp = join(root, "node_modules/.colored-bins-lock");
  // npm leaves out the native packages that do not suit the Node and the machine it runs on.
  const digest = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .update(`${process.versions.node} ${process.platform} ${process.arch}`)
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  if (!hasJustInstalled()) {
    say("Installing npm packages");
    const flags = ["--ignore-scripts", "--include=dev", "--no-dry-run", "--no-audit", "--no-fund"];
    run(...npm("ci", ...flags), { stdio: ["ignore", 2, 2] });
  }
  writeFileSync(stamp, digest);
}

/** After installing, npm runs `prepare`, and must not be run again inside. Packing runs it too. */
function hasJustInstalled() {
  const { npm_lifecycle_event: event, npm_command: command = "" } = process.env;
  const isPacking = ["pack", "publish"].includes(command);
  return event === "prepare" && !isPacking && existsSync(join(root, "node_modules/vite"));
}
