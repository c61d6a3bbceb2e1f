// A row of marks for each link handed in.

import { readLink } from "../../link.js";
import { messageOf, type Problem } from "../../problem/problem.js";
import { solveLinked } from "../../problem/readings.js";
import { MARKS } from "../../words/marking.js";
import { findLinks } from "./find-links.js";
import { type MarkedWork, markWork } from "./mark-link.js";

export interface Row extends MarkedWork {
  name: string;
  hash: string | undefined;
  problem: "same" | "different" | "broken";
  result: string;
}

/** The same colors in the same numbers at the same capacity, however they were typed. */
export function signatureOf({ labels, counts, capacity }: Problem): string {
  const colors = labels.map((label, at) => `${counts[at]} ${label.toLowerCase()}`);
  return JSON.stringify([colors.sort(), capacity]);
}

function resultOf({ packing, answers }: MarkedWork, isSame: boolean): string {
  if (packing) return MARKS.packing(packing, isSame);
  if (!answers) return MARKS.noWork;
  const { rights, total } = answers;
  return MARKS.score(rights.filter(Boolean).length, rights.length, total);
}

/** `signature` is that of the problem that was set. */
function markLink(hash: string | undefined, signature: string): Omit<Row, "name" | "hash"> {
  if (hash === undefined) return { problem: "broken", result: MARKS.damaged };
  const link = readLink(hash);
  // A hand-in has its name first and its mode last.
  const hasEnd = /[#&]mode=(watch|predict|pack)/.test(hash);
  const hasProblem = /[#&](items|lesson|plan)=/.test(hash);
  if (!hasEnd && (link.name || link.errors.length > 0 || !hasProblem)) {
    return { problem: "broken", result: MARKS.cutOff };
  }
  if (link.errors.length > 0) return { problem: "broken", result: link.errors.join(" ") };
  let problem: Problem | undefined;
  try {
    problem = solveLinked(link.input);
    const [work, isSame] = [markWork(problem, link), signatureOf(problem) === signature];
    return { ...work, problem: isSame ? "same" : "different", result: resultOf(work, isSame) };
  } catch (error) {
    return { problem: "broken", result: messageOf(error) };
  } finally {
    problem?.recording.free();
  }
}

export function rowsIn(text: string, signature: string): Row[] {
  const found = findLinks(text).map(({ hash, before }, at) => ({
    name: readLink(hash ?? "").name || before || MARKS.unnamed(at + 1),
    hash,
  }));
  // A link that comes twice gets one row, at its last place, since a student's last link counts.
  const keys = found.map(({ name, hash }) => `${name}${hash}`);
  return found
    .filter((_, at) => !keys.includes(keys[at] as string, at + 1))
    .map((one) => ({ ...one, ...markLink(one.hash, signature) }));
}

/** How many got a question right, of how many who answered it. A student's last link counts. */
export function perQuestion(rows: Row[], at: number): [right: number, answered: number] {
  const answered = rows.filter((row) => row.problem === "same" && row.answers);
  const latest = new Map(answered.map((row) => [row.name, row.answers?.rights[at]]));
  const given = [...latest.values()].filter((isRight) => isRight !== undefined);
  return [given.filter(Boolean).length, given.length];
}

export function asCells(rows: Row[], topics: string[]): string[][] {
  const hasAnswers = rows.some((row) => row.answers);
  const questions = hasAnswers ? topics.map((topic, at) => MARKS.question(at + 1, topic)) : [];
  const cells = ({ name, problem, result, packing, answers, hash }: Row): string[] => {
    const rights = problem === "same" ? (answers?.rights ?? []) : [];
    return [
      name,
      MARKS[problem],
      result,
      packing?.kind === "packed" ? packing.bins : "",
      answers?.rights.filter(Boolean).length ?? "",
      answers?.total ?? "",
      ...questions.map((_, at) => (at < rights.length ? Number(rights[at]) : "")),
      hash ?? "",
    ].map(String);
  };
  return [[...MARKS.csvColumns, ...questions, MARKS.csvLink], ...rows.map(cells)];
}
