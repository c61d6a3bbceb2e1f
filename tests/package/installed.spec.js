// The tarball, installed outside the checkout and run with no Rust on the PATH.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { npm, root } from "../../scripts/lib/shell.js";

test.describe.configure({ mode: "default" });

const PROGRAM = `import init, { pack } from "colored-bins";
await init();
export const result = pack("WWWWBBBYY", { capacity: 3 }).bins.map((bin) => bin.join("")).join(" ");
`;
const env = { PATH: dirname(process.execPath) };
let folder;

const write = (name, contents) => writeFileSync(join(folder, name), contents);
const installed = (file) => join(folder, "node_modules/colored-bins", file);
const command = () => installed("lib/cli/main.js");
const cli = (args, input = "") =>
  spawnSync(process.execPath, [command(), ...args], { cwd: folder, env, input, encoding: "utf8" });

test.beforeAll(() => {
  // Vite needs the real path, where the temporary folder is a link or a Windows short name.
  folder = realpathSync.native(mkdtempSync(join(tmpdir(), "colored-bins-")));
  const pack = npm("pack", "--ignore-scripts", "--silent", "--pack-destination", folder);
  execFileSync(...pack, { cwd: root });
  const [tarball] = readdirSync(folder);
  write("package.json", '{ "type": "module" }');
  const install = npm("install", "--offline", "--no-audit", "--silent", `./${tarball}`);
  execFileSync(...install, { cwd: folder });
});

test.afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));

test("it runs in Node, and its types check", () => {
  write("main.ts", `${PROGRAM}// @ts-expect-error\npack("W", { readAs: "words" });`);
  write("main.js", `${PROGRAM}console.log(result);`);
  expect(
    spawnSync(process.execPath, ["main.js"], { cwd: folder, env, encoding: "utf8" }).stdout,
  ).toBe("BWB WBW YWY\n");
  const tsc = [
    join(root, "node_modules/typescript/bin/tsc"),
    ..."--noEmit --strict --module nodenext --lib es2022 main.ts".split(" "),
  ];
  expect(spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("it runs under Vite, served and built", async ({ page }) => {
  write("index.html", `<script type="module">${PROGRAM}document.title = result;</script>`);
  const config = {
    root: folder,
    configFile: false,
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0 },
    preview: { port: 0 },
  };
  await build(config);
  for (const server of [await preview(config), await (await createServer(config)).listen()]) {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page).toHaveTitle("BWB WBW YWY");
    await page.goto("about:blank");
    await server.close();
  }
});

test("the command packs text, files and standard input", () => {
  write("items.csv", Buffer.from("Farbe;Anzahl\r\ngrün;2\r\nhip hop;1\r\n", "latin1"));
  expect(cli(["pack", "--items", "WWWWBBBYY", "--capacity", "3"]).stdout).toBe("BWB WBW YWY\n");
  expect(cli(["pack", "-"], "8 W, 2 B, 2 Y").stdout).toBe("WBWBWYWYW W W W\n");
  expect(cli(["pack", "items.csv", "--capacity=2"]).stdout).toBe("grün, hip hop\ngrün\n");
  expect(JSON.parse(cli(["pack", "--items", "WW", "--json"]).stdout)).toEqual({
    bins: [["W"], ["W"]],
    binCount: 2,
    lowerBound: 2,
    colors: ["W"],
  });
  expect(cli(["--help"]).stdout).toContain("--capacity L");
});

test("npx finds the command", () => {
  const npx = npm("exec", "--offline", "--no", "--", "colored-bins", "--version");
  expect(execFileSync(...npx, { cwd: folder, encoding: "utf8" }).trim()).toBe(
    JSON.parse(readFileSync(join(root, "package.json"))).version,
  );
});

test("the package and its page carry the same license notices", async ({ page }) => {
  const licenses = readFileSync(installed("dist/licenses.txt"), "utf8");
  await page.goto(pathToFileURL(installed("dist/colored-bins.html")).href);
  expect(await page.locator("#licenses").textContent()).toBe(licenses);
  await expect(page.locator("#licenses")).toBeHidden();
});

test("every relative link in the README and the docs leads to a file in the package", () => {
  const docs = readdirSync(installed("docs")).filter((name) => name.endsWith(".md"));
  const linked = ["README.md", ...docs.map((name) => `docs/${name}`)].flatMap((file) => {
    const targets = readFileSync(installed(file), "utf8").match(/(?<=\]\()[^)#\s]+/g) ?? [];
    const relative = targets.filter((target) => !URL.canParse(target));
    return relative.map((target) => join(dirname(file), target));
  });
  expect(linked).not.toEqual([]);
  expect(linked.filter((file) => !existsSync(installed(file)))).toEqual([]);
});

test("the command refuses bad input on stderr", () => {
  for (const [args, message] of [
    [["pack", "--items", "-3 W"], "cannot be negative"],
    [["pack", "--items", "W", "--capacity", "-1"], "from 1 up"],
    [["pack", "nowhere.csv"], "nowhere.csv: There is no such file"],
    [["pack", "a", "--items", "W"], "one way"],
    [["pack", "--capcity", "3"], "--capcity"],
    [["pak"], "no command “pak”"],
    [["--port", "http"], "port must be"],
  ]) {
    expect(cli(args)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
});

test("the command serves the page, and moves on from a busy default port", async ({ page }) => {
  const servers = [];
  async function serve() {
    servers.push(spawn(process.execPath, [command()], { env }));
    return new URL(String(await once(servers.at(-1).stdout, "data")).match(/http:\S+/)[0]);
  }
  try {
    const [first, second] = [await serve(), await serve()];
    expect([second.hostname, second.port > first.port]).toEqual(["127.0.0.1", true]);
    expect(cli(["--port", first.port]).stderr).toContain("is in use");
    await page.goto(`${second}#step=end`);
    await expect(page.locator("[data-bin]")).toHaveCount(6);
  } finally {
    for (const server of servers) server.kill();
  }
});
