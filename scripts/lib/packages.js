// Installs the npm packages, unless the ones in the lock file are there already.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say } from "./shell.js";

export function installPackages() {
  const stamp = join(root, "node_modules/.colored-bins-lock");
  const digest = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  // When npm has just installed them itself, it runs `prepare`, and must not be run again inside.
  const isInstalling =
    process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules/vite"));
  if (!isInstalling) {
    say("Installing npm packages");
    const args = [
      "ci",
      "--ignore-scripts",
      "--include=dev",
      "--no-dry-run",
      "--no-audit",
      "--no-fund",
    ];
    run("npm", args, { shell: process.platform === "win32", stdio: ["ignore", 2, 2] });
  }
  writeFileSync(stamp, digest);
}
