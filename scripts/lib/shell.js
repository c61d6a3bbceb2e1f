// Running other programs, and stopping with advice when one is missing or fails.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/** Progress goes to stderr, because `npm pack --json` owns stdout. @param {string} message */
export function say(message) {
  console.error(`\u25b8 ${message}`);
}

/** @param {string} advice @returns {never} */
export function stop(advice) {
  console.error(`\n${advice}\n`);
  process.exit(1);
}

/** @param {string} program @param {string[]} args @param {Options} [options] */
export function succeeds(program, args, options) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

/** @param {string} program @param {string[]} args @param {Options} [options] */
export function run(program, args, options) {
  if (!succeeds(program, args, options)) stop(`This failed: ${program} ${args.join(" ")}`);
}

/** What a program prints, or "" if it fails. @param {string} program @param {string[]} args */
export function outputOf(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: Infinity });
  return result.status === 0 ? result.stdout.trim() : "";
}

/**
 * Runs a package's command through Node, which needs no shell on Windows.
 * @param {string} script its path under node_modules @param {string[]} args
 */
export function runTool(script, args) {
  run(process.execPath, [join(root, "node_modules", script), ...args]);
}

/**
 * The program and arguments that run npm without a shell, which its launcher needs on Windows.
 * @param {string[]} args @returns {[string, string[]]}
 */
export function npm(...args) {
  const beside = join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  const script = [process.env.npm_execpath, beside].find(
    (path) => path?.endsWith("npm-cli.js") && existsSync(path),
  );
  return script ? [process.execPath, [script, ...args]] : ["npm", args];
}

/** @param {string} program */
export function onPath(program) {
  const file = process.platform === "win32" ? `${program}.exe` : program;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path));
}
