// A row of marks for each link handed in.

import { readLink } from "../../link.js";
import { messageOf, type Problem } from "../../problem/problem.js";
import { solveLinked } from "../../problem/readings.js";
import { MARKS } from "../../words/marking.js";
import { findLinks } from "./find-links.js";
import { type MarkedWork, markWork } from "./mark-link.js";

export interface Row extends MarkedWork {
  name: string;
  hash: string;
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
export function rowsIn(text: string, signature: string): Row[] {
  const found = findLinks(text).map(({ hash, before }, at) => {
    const link = readLink(hash);
    return { link, name: link.name || before || MARKS.unnamed(at + 1), hash };
  });
  // A reply that quotes a message repeats its link.
  const distinct = new Map(found.map((one) => [`${one.name}${one.hash}`, one]));
  return [...distinct.values()].map(({ link, ...who }): Row => {
    if (link.errors.length > 0) return { ...who, problem: "broken", result: link.errors.join(" ") };
    if (!/[#&](items|lesson|packing|answers|mode)=/.test(who.hash)) {
      return { ...who, problem: "broken", result: MARKS.noWork };
    }
    let problem: Problem | undefined;
    try {
      problem = solveLinked(link.input);
      const [work, isSame] = [markWork(problem, link), signatureOf(problem) === signature];
      return {
        ...who,
        ...work,
        problem: isSame ? "same" : "different",
        result: resultOf(work, isSame),
      };
    } catch (error) {
      return { ...who, problem: "broken", result: messageOf(error) };
    } finally {
      problem?.recording.free();
    }
  });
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
      hash,
    ].map(String);
  };
  return [[...MARKS.csvColumns, ...questions, MARKS.csvLink], ...rows.map(cells)];
}
