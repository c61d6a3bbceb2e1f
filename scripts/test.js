// Runs every check, and sets up whatever it needs. `--quick` runs only the fast ones.
import {
  hasWebKit,
  installBrowser,
  installHeadlessShell,
  installWebKit,
  NO_WEBKIT,
} from "./lib/browsers.js";
import { build } from "./lib/product.js";
import { onPath, run, runTool, say, succeeds } from "./lib/shell.js";

await build();
if (process.argv.includes("--quick")) quickChecks();
else allChecks();

function checkWebCode() {
  runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  runTool("typescript/bin/tsc", []);
}

function quickChecks() {
  checkWebCode();
  run("cargo", ["test", "--locked", "--all-features", "--test", "paper", "--test", "properties"]);
  installHeadlessShell();
  const specs = ["tests/imports", "tests/story", "tests/browser/picture/figures"];
  runTool("@playwright/test/cli.js", ["test", "--no-deps", "--grep-invert", "@slow", ...specs]);
}

function allChecks() {
  say("Formatting, lints and types");
  for (const [command, component] of [
    ["fmt", "rustfmt"],
    ["clippy", "clippy"],
  ]) {
    const isMissing = !succeeds("cargo", [String(command), "--version"], { stdio: "ignore" });
    if (isMissing && onPath("rustup")) run("rustup", ["component", "add", String(component)]);
  }
  run("cargo", ["fmt", "--all", "--check"]);
  // Without the feature `wasm`, only the library itself is any different.
  for (const targets of [["--lib"], ["--workspace", "--all-targets", "--all-features"]]) {
    run("cargo", ["clippy", "--locked", ...targets, "--", "-Dwarnings"]);
  }
  checkWebCode();

  say("Rust tests");
  run("cargo", ["test", "--locked", "--all-features"]);

  say("Package and browser tests");
  installHeadlessShell();
  installBrowser("firefox");
  installWebKit();
  runTool("@playwright/test/cli.js", ["test"]);
  if (!hasWebKit()) say(NO_WEBKIT);

  // Last, so that a fault in packaging does not hide the results of the tests. The package holds
  // all of src/, which has been compiled above.
  say("Packaging the crate");
  run("cargo", ["package", "--locked", "--allow-dirty", "--no-verify", "--quiet"]);
}
