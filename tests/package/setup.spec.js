// The scripts' own set-up, on a copy of them with a stand-in for npm and no Rust.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/lib/shell.js";

const INSTALLING = "Installing npm packages";
const inCopy = (name = "") => test.info().outputPath(name);

test.beforeEach(() => {
  for (const name of ["scripts", "package.json", "package-lock.json"]) {
    cpSync(join(root, name), inCopy(name), { recursive: true });
  }
  mkdirSync(inCopy("node_modules/vite"), { recursive: true });
  writeFileSync(inCopy("npm-cli.js"), "");
});

/** What a script says under that version of Node, up to where it misses Rust. */
function saidOn(version, script = "build", settings = {}) {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" });`;
  writeFileSync(inCopy("pretend.cjs"), pretend);
  const env = { PATH: inCopy(), npm_execpath: inCopy("npm-cli.js"), ...settings };
  const args = ["--require", "./pretend.cjs", `scripts/${script}.js`];
  return spawnSync(process.execPath, args, { cwd: inCopy(), env, encoding: "utf8" }).stderr.trim();
}

test("every script first refuses a Node that Vite does not run on", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  expect(packages["node_modules/vite"].engines.node).toBe("^20.19.0 || >=22.12.0");
  for (const version of ["18.20.8", "20.18.3", "21.7.3", "22.11.0"]) {
    expect(saidOn(version)).toMatch(new RegExp(`^Building needs Node .* This is Node ${version}`));
  }
  for (const script of ["start", "test", "bench", "picture"]) {
    expect(saidOn("22.0.0", script)).toMatch(/^Building needs Node/);
  }
  for (const version of ["20.19.0", "22.12.0", "23.0.0"]) {
    expect(saidOn(version)).toContain("Building needs Rust");
  }
});

test("packages are installed again under another Node, and only then", () => {
  expect(saidOn("20.19.0")).toContain(INSTALLING);
  expect(saidOn("20.19.0")).not.toContain(INSTALLING);
  expect(saidOn("22.12.0")).toContain(INSTALLING);
  const preparing = (npm_command) => ({ npm_lifecycle_event: "prepare", npm_command });
  expect(saidOn("24.0.0", "build", preparing("pack"))).toContain(INSTALLING);
  expect(saidOn("26.0.0", "build", preparing("install"))).not.toContain(INSTALLING);
});
