// Safari's engine, as WebKitGTK. Playwright drives only its own build, so this speaks WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test as base, expect } from "@playwright/test";
import { hasWebKit, NO_WEBKIT } from "../../../scripts/lib/browsers.js";

/** WebDriver's codes for the keys that type nothing. */
export const KEYS = { PageDown: "\uE00F" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** @param {string} url @param {object} [body] @param {string} [method] */
async function send(url, body, method = body ? "POST" : "GET") {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** @param {string} session its URL */
const windowOf = (session) => ({
  /** @param {string} url */
  goto: (url) => send(`${session}/url`, { url }),
  /** @param {() => unknown} inPage */
  evaluate: (inPage) =>
    send(`${session}/execute/sync`, { script: `return (${inPage})()`, args: [] }),
  /** @param {string} value */
  press(value) {
    const actions = ["keyDown", "keyUp"].map((type) => ({ type, value }));
    return send(`${session}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
  },
  /** @param {string} selector */
  async click(selector) {
    const found = await send(`${session}/element`, { using: "css selector", value: selector });
    await send(`${session}/element/${Object.values(found)[0]}/click`, {});
  },
});

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  webkit: async ({}, use, info) => {
    base.skip(!hasWebKit(), NO_WEBKIT);
    const port = await freePort();
    const screen = [
      "--auto-servernum",
      `--auth-file=${info.outputPath("xauthority")}`,
      "--server-args=-screen 0 1400x900x24",
    ];
    const driver = ["WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"];
    // In a group of its own, so that the screen, the driver and the browser all end together.
    const group = spawn("xvfb-run", [...screen, ...driver], { detached: true, stdio: "ignore" });
    try {
      const origin = `http://127.0.0.1:${port}`;
      await expect(() => send(`${origin}/status`)).toPass({ timeout: 30_000 });
      const capabilities = { alwaysMatch: { timeouts: { implicit: 15_000 } } };
      const session = `${origin}/session/${(await send(`${origin}/session`, { capabilities })).sessionId}`;
      await send(`${session}/window/rect`, { width: 1366, height: 850 });
      await use(windowOf(session));
      await send(session, undefined, "DELETE");
    } finally {
      if (group.exitCode === null) process.kill(-group.pid);
    }
  },
});
