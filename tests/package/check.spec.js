// The function `check`, and the commands `check` and `test`.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import init, { check, pack } from "../../lib/index.js";

const COMMAND = fileURLToPath(new URL("../../lib/cli/main.js", import.meta.url));
const STUDENT = fileURLToPath(new URL("students/solve.js", import.meta.url));
const NODE = process.execPath;

// Settings such as NODE_EXTRA_CA_CERTS slow each start of Node, so none is passed on.
const command = (args, input) =>
  spawnSync(NODE, [COMMAND, ...args], { input, env: {}, encoding: "utf8" });

function tested(program, options = []) {
  const { status, stdout } = command(["test", "--json", ...options, "--", ...program]);
  const report = JSON.parse(stdout);
  expect(status).toBe(report.passed ? 0 : 1);
  return report;
}

test.beforeAll(init);

test("check agrees with the rules on every packing of up to five items", () => {
  const rows = (n) => (n === 0 ? [""] : rows(n - 1).flatMap((row) => [`${row}W`, `${row}B`]));
  const cuts = ([first, ...rest]) =>
    rest.length === 0 ? [first] : cuts(rest).flatMap((end) => [first + end, `${first} ${end}`]);
  const packings = [3, 4, 5].flatMap(rows).flatMap(cuts);
  const size = (packing) => packing.split(" ").length;
  for (const capacity of [1, 2, 3, Number.POSITIVE_INFINITY]) {
    const isLegal = (packing) =>
      [...packing].sort().join("").trim() === "BWWW" &&
      packing.split(" ").every((bin) => bin.length <= capacity && !/(.)\1/.test(bin));
    const fewest = Math.min(...packings.filter(isLegal).map(size));
    const expected = packings.map((one) => [isLegal(one), isLegal(one) && size(one) === fewest]);
    const verdicts = packings.map((one) => check("WWWB", one, { capacity }));
    expect(verdicts.map(({ legal, optimal }) => [legal, optimal])).toEqual(expected);
  }
});

test("check takes back whatever pack gives", () => {
  for (const text of [
    '["a \\"b\\"", "AC/DC", "AC/DC", "x, y"]',
    "🍎🍎🍎🍐",
    "1 1 2",
    "",
    "a;\n;b",
  ]) {
    const options = { capacity: 2, ...(text.includes(";") && { column: 1, header: false }) };
    expect(check(text, pack(text, options).bins, options).optimal, text).toBe(true);
  }
  const songs = ["rock", "rock", "jazz"].map((genre) => ({ genre }));
  const options = { colorOf: (song) => song.genre };
  expect(check(songs, pack(songs, options).bins, options)).toEqual({
    legal: true,
    optimal: true,
    binCount: 1,
    lowerBound: 1,
    message: expect.any(String),
  });
  expect(check(songs, [songs], options)).toMatchObject({
    fault: { kind: "sameColor", bin: 0, slot: 1 },
    message: expect.stringContaining("rock"),
  });
  expect(check(songs, [[songs[0], { genre: "folk" }]], options).message).toContain("folk");
  expect(check(["a", "A"], [["a"]]).fault).toEqual({ kind: "missing", color: "A", count: 1 });
  for (const packing of [undefined, ["WB"], 3]) expect(() => check("WB", packing)).toThrow("array");
  expect(() => check(["W"], "W")).toThrow("array");
});

test("the command check exits with 0 only for a legal, optimal packing", () => {
  const given = ["check", "--items", "WWWBY", "--capacity", "3"];
  expect(command([...given, "--packing", "YW WBW"]).status).toBe(0);
  const wasteful = command([...given, "--packing", "WB WY W", "--json"]);
  expect(wasteful.status).toBe(1);
  expect(JSON.parse(wasteful.stdout)).toMatchObject({ legal: true, binCount: 3, lowerBound: 2 });
  expect(command(given)).toMatchObject({ status: 1, stderr: expect.stringContaining("--packing") });

  const names = ["--items", '["hard rock", "hard rock", "a, \\"b\\"", "rock"]', "--capacity", "3"];
  const { stdout } = command(["pack", ...names]);
  expect(command(["check", ...names, "--packing", "-"], stdout).status).toBe(0);
});

test("a right program passes, though it packs differently", () => {
  const problems = command(["test", "--list"]).stdout;
  const total = problems.trim().split("\n").length;
  expect(tested([NODE, STUDENT, "right", "--help"])).toMatchObject({ passed: true, right: total });
});

for (const [mistake, problem, kind] of [
  ["no-condense", "WWBBBB 4", "tooManyBins"],
  ["printed-row", "WWBBYY none", "sameColor"],
  ["printed-condense", "WWWB 2", "extra"],
  ["greedy", "WWBBBB 4", "tooManyBins"],
  ["first-fit", "WWB none", "tooManyBins"],
  ["drops-items", "WW none", "missing"],
]) {
  test(`a program with the mistake ${mistake} is caught on ${problem}`, () => {
    const { passed, failure, outOfStep, cases } = tested([NODE, STUDENT, mistake]);
    expect([passed, outOfStep]).toEqual([false, undefined]);
    expect(`${failure.items} ${failure.capacity}`).toBe(problem);
    expect(failure.verdict.fault.kind).toBe(kind);
    if (mistake !== "no-condense") return;
    const wrong = cases.filter(({ right, total }) => right < total);
    expect(wrong).toMatchObject([{ name: "Condense", right: 0 }]);
  });
}

test("a stray print is named by its line, and a crash by its problem", () => {
  const line = command(["test", "--list"]).stdout.split("\n").indexOf("WWWBY 3") + 1;
  expect(tested([NODE, STUDENT, "stray-print"])).toMatchObject({
    passed: false,
    right: line - 1,
    outOfStep: { line },
  });
  const { status, stdout } = command(["test", "--", NODE, STUDENT, "as-printed"]);
  expect(status).toBe(1);
  for (const words of ["exit status 1", "division by zero", "“W 1”"])
    expect(stdout).toContain(words);
});

test("a program that is missing, fails at its end or prints without end does not pass", () => {
  expect(tested(["no-such-program; true"]).error.kind).toBe("start");
  const failsAtEnd = "data:text/javascript,process.exitCode=3";
  const late = tested([NODE, "--import", failsAtEnd, STUDENT, "right"]);
  expect(late).toMatchObject({ passed: false, right: late.total, error: { kind: "crash" } });
  const endless = "const go = () => process.stdout.write('W\\n'.repeat(9999), go); go()";
  expect(tested([NODE, "-e", endless]).error.kind).toBe("outputLimit");
  expect(command(["test", NODE]).stderr).toContain("after --");
});

test("a program that hangs is ended", () => {
  const hangs = [NODE, "-e", "setInterval(() => {}, 1000)"];
  expect(tested(hangs, ["--timeout", "0.2"]).error.kind).toBe("timeout");
});

test("Ctrl+C ends the program, and what it started", async () => {
  test.skip(process.platform === "win32", "Windows has no process groups.");
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  // The connection lasts as long as the program's own child does.
  const child = `net.connect(${server.address().port}, "127.0.0.1")`;
  const program = `child_process.spawnSync(process.execPath, ["-e", ${JSON.stringify(child)}])`;
  const tester = spawn(NODE, [COMMAND, "test", "--timeout", "60", "--", NODE, "-e", program]);
  const [connection] = await once(server, "connection");
  tester.kill("SIGINT");
  const [[, signal]] = await Promise.all([
    once(tester, "exit"),
    once(connection.resume(), "close"),
  ]);
  expect(signal).toBe("SIGINT");
  server.close();
});
