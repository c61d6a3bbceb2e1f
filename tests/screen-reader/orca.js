// Opens the page under Orca on a virtual screen, presses real keys, and reads what Orca says from
// its log. Keys that a browser driver sends would not reach Orca.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findBrowser } from "../../scripts/lib/browsers.js";
import { PAGE } from "../../scripts/lib/product.js";

const DESKTOP = fileURLToPath(new URL("desktop.sh", import.meta.url));
/** Orca has finished once it has said nothing for this long. */
const QUIET_MS = 1500;
const LONGEST_START_MS = 60_000;

const FIREFOX_SETTINGS = {
  "accessibility.force_disabled": -1,
  "browser.aboutwelcome.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.policy.dataSubmissionEnabled": false,
  "termsofuse.bypassNotification": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
};

/** By their paths in HOME. */
const FILES = {
  // There is no sound card.
  ".config/speech-dispatcher/speechd.conf": `AudioOutputMethod "alsa"
AudioALSADevice "null"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`,
  ".local/share/orca/orca-customizations.py": `import orca.debug
orca.debug.debugFile.reconfigure(line_buffering=True)
`,
  "firefox/user.js": Object.entries(FIREFOX_SETTINGS)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join(""),
};

const ARGUMENTS = {
  firefox: (home) => ["--profile", join(home, "firefox"), "--width", "1366", "--height", "900"],
  chromium: (home) => [
    `--user-data-dir=${join(home, "chromium")}`,
    ...["--force-renderer-accessibility", "--window-size=1366,900", "--no-first-run"],
    ...["--disable-background-networking", "--disable-component-update", "--disable-quic"],
    ...(process.getuid() === 0 ? ["--no-sandbox", "--test-type"] : []),
  ],
};

/** `browser` is firefox or chromium. Call `close` on what this returns. */
export async function openWithOrca(browser, hash) {
  const home = mkdtempSync(join(tmpdir(), "colored-bins-orca-"));
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }
  const session = { GNOME_ACCESSIBILITY: "1", XDG_SESSION_TYPE: "x11", XDG_RUNTIME_DIR: home };
  const env = { PATH: process.env.PATH, LANG: "C.UTF-8", HOME: home, ...session };
  const command = [
    findBrowser(browser),
    ...ARGUMENTS[browser](home),
    `${pathToFileURL(PAGE)}#${hash}`,
  ];
  const screen = ["--auto-servernum", "--server-args=-screen 0 1400x1000x24"];
  const desktop = spawn("xvfb-run", [...screen, "dbus-run-session", "sh", DESKTOP, ...command], {
    env,
    detached: true,
    stdio: "ignore",
  });

  function allSaid() {
    const log = existsSync(join(home, "orca.log"))
      ? readFileSync(join(home, "orca.log"), "utf8")
      : "";
    return [...log.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?\{/g)].map(
      ([, words]) => words,
    );
  }
  let heard = 0;
  /** What Orca has said since the last call, once it has finished. */
  async function listen() {
    for (let count = -1; count !== allSaid().length; await sleep(QUIET_MS))
      count = allSaid().length;
    const said = allSaid().slice(heard);
    heard += said.length;
    return said.join(" ").replace(/\s+/g, " ");
  }
  function xdotool(...words) {
    const [DISPLAY, XAUTHORITY] = readFileSync(join(home, "display"), "utf8").split("\n");
    execFileSync("xdotool", words, { env: { ...env, DISPLAY, XAUTHORITY } });
    return listen();
  }

  const deadline = Date.now() + LONGEST_START_MS;
  while (!/Colored Bins/.test(allSaid().join()) && Date.now() < deadline) await sleep(500);
  await sleep(2 * QUIET_MS);
  return {
    onLoad: await listen(),
    listen,
    /** Keys by xdotool's names, such as `Return` or `shift+Tab`. Returns what Orca said. */
    press: (...keys) => xdotool("key", "--delay", "200", ...keys),
    type: (text) => xdotool("type", "--delay", "200", "--", text),
    async close() {
      process.kill(-desktop.pid);
      // A second Orca refuses to start beside the first.
      spawn("pkill", ["-KILL", "--full", home]);
      await sleep(QUIET_MS);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
