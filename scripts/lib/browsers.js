// Finds the browsers that the tests, the benchmark and the README's picture use.
import { existsSync } from "node:fs";
import { onPath, runTool, say, stop, succeeds } from "./shell.js";

const BROWSERS = {
  chromium: {
    setting: "CHROMIUM_PATH",
    commands: ["chromium", "google-chrome", "chromium-browser"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
    debianPackage: "chromium",
  },
  firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox"],
    places: [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
    ],
    debianPackage: "firefox-esr",
  },
};

/** @typedef {keyof typeof BROWSERS} Name */

/** Its path, or undefined to let Playwright use its own. @param {Name} name */
export function findBrowser(name) {
  const { setting, commands, places } = BROWSERS[name];
  return process.env[setting] || commands.map(onPath).find(Boolean) || places.find(existsSync);
}

/** @param {Name} name */
export function installBrowser(name) {
  if (findBrowser(name)) return;
  const { setting, debianPackage } = BROWSERS[name];
  installFromDebian([debianPackage]);
  if (findBrowser(name)) return;
  if (name === "chromium") runTool("@playwright/test/cli.js", ["install", "chromium"]);
  else stop(`The tests need ${name}. Install it, or set ${setting} to where it is.`);
}

/** Safari's engine, as WebKitGTK, and the virtual screen that it needs. */
const WEBKIT_PACKAGES = ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"];

export const NO_WEBKIT = `The WebKit tests were skipped. They run on Debian, after: apt-get install ${WEBKIT_PACKAGES.join(" ")}`;

export function hasWebKit() {
  return ["WebKitWebDriver", "xvfb-run", "xauth", "dbus-launch"].every(onPath);
}

export function installWebKit() {
  if (!hasWebKit()) installFromDebian(WEBKIT_PACKAGES);
}

const ORCA_PACKAGES = [
  ...["orca", "at-spi2-core", "speech-dispatcher", "speech-dispatcher-espeak-ng", "xdotool"],
  ...["openbox", "xvfb", "xauth", "dbus-x11", "x11-xkb-utils", "xkb-data", "procps"],
];

export function installOrca() {
  const hasOrca = () => ["orca", "xdotool", "openbox", "xvfb-run", "pkill"].every(onPath);
  if (!hasOrca()) installFromDebian(ORCA_PACKAGES);
  if (!hasOrca())
    stop(`These tests run on Debian, after: apt-get install ${ORCA_PACKAGES.join(" ")}`);
}

/** Does nothing unless this is root on a system with apt. @param {string[]} packages */
function installFromDebian(packages) {
  if (!onPath("apt-get") || process.getuid?.() !== 0) return;
  say(`Installing ${packages.join(", ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  succeeds("apt-get", ["update", "-qq"]);
  succeeds("apt-get", ["install", "-qqy", "--no-install-recommends", ...packages], { env });
}

/** Options for Playwright's `launch`. */
export function chromiumOptions() {
  const executablePath = findBrowser("chromium");
  return { args: ["--disable-quic"], ...(executablePath && { executablePath }) };
}

/** Chromium without its window's code. It opens a page in half the time, so the tests prefer it. */
const HEADLESS_SHELL = "chromium-headless-shell";

export function installHeadlessShell() {
  if (!process.env.CHROMIUM_PATH && !onPath(HEADLESS_SHELL)) installFromDebian([HEADLESS_SHELL]);
  if (!onPath(HEADLESS_SHELL)) installBrowser("chromium");
}

export function testOptions() {
  const executablePath = process.env.CHROMIUM_PATH || onPath(HEADLESS_SHELL);
  const { args, ...options } = chromiumOptions();
  // A new tab then joins the process that its context has.
  args.push("--renderer-process-limit=1");
  return { ...options, args, ...(executablePath && { executablePath }) };
}
