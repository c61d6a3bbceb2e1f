// The command on tables.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";

const COMMAND = fileURLToPath(new URL("../../lib/cli/main.js", import.meta.url));
const PLAYLIST = 'song,genre\n"Hello, Goodbye",rock\n=1+1,rock\nSo What,jazz\n';

const pack = (input, ...args) =>
  spawnSync(process.execPath, [COMMAND, "pack", "-", ...args], { input, encoding: "utf8" });

test("it says on stderr what it made of a table, and of nothing else", () => {
  expect(pack(PLAYLIST)).toMatchObject({
    stdout: "rock, jazz, rock\n",
    stderr: expect.stringContaining("3 items, one a row, colored by “genre”"),
  });
  expect(pack("color,qty\nW,2").stderr).toContain("2 items, counted by “qty”");
  expect(pack("WWB").stderr).toBe("");
});

test("--csv gives the rows back in packed order", () => {
  expect(pack(PLAYLIST, "--csv", "--capacity", "2").stdout).toBe(
    'bin,position,song,genre\r\n1,1,"Hello, Goodbye",rock\r\n1,2,So What,jazz\r\n2,1,\'=1+1,rock\r\n',
  );
  expect(pack("1 grün", "--csv").stdout).toBe("\ufeffbin,position,color\r\n1,1,grün\r\n");
  expect(pack("W", "--csv", "--json")).toMatchObject({ status: 1, stdout: "" });
});

test("--column settles a doubtful table", () => {
  const table = "Werk;Gattung\nEins;Rock\nZwei;Jazz";
  expect(pack(table)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--column"),
  });
  expect(pack(table, "--column", "Gattung").stdout).toBe("Rock, Jazz\n");
  expect(pack(table, "--column", "Jahr").stderr).toContain("no column “Jahr”");
});

test("--delimiter and --no-header settle a guess that a note reports", () => {
  const table = "fox - Ash\nowl - Elm\nbee - Elm";
  const flags = ["--delimiter", " - ", "--column", "2"];
  expect(pack(table, ...flags)).toMatchObject({
    stdout: "Elm\nElm\n",
    stderr: expect.stringContaining("note: “fox, Ash” is left out as a header"),
  });
  expect(pack(table, ...flags, "--no-header")).toMatchObject({
    stdout: "Elm, Ash, Elm\n",
    stderr: expect.not.stringContaining("note:"),
  });
  expect(pack("House\nOak", "--header").stdout).toBe("Oak\n");
  expect(pack("a,b\tOak", "--delimiter", "\\t", "--column=2", "--no-header").stdout).toBe("Oak\n");
  expect(pack(table, "--header", "--no-header")).toMatchObject({ status: 1, stdout: "" });
});

test("a result too large to hold is refused at a stated limit", () => {
  const note = "n".repeat(3000);
  const longNotes = `color,count,note\nW,1000000,${note}\nB,1000000,${note}`;
  for (const result of [pack(longNotes, "--csv"), pack(`1 W, 1999999 "${note}"`, "--json")]) {
    expect(result).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("limit of 200 MB"),
    });
  }
});

test("a lack of memory is named", () => {
  const args = ["--wasm-max-mem-pages=60", COMMAND, "pack", "--items", "1000000 W, 900000 B"];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("memory"),
  });
});
