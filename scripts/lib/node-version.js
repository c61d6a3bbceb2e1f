// Building needs a newer Node than the package does. The limits are Vite's.
import { stop } from "./shell.js";

export function requireNode() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  stop(
    `Building needs Node 22.12 or later, or Node 20 from 20.19 on. This is Node ${process.versions.node}.\n` +
      "Install a newer one from https://nodejs.org, then retry.",
  );
}
