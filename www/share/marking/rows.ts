// A row of marks for each link handed in, grouped by the problem that it is for.

import { problemSummary } from "../../input/reading-summary.js";
import { ANY_MODE, type ReadLink, readLink, writeLink } from "../../link.js";
import { messageOf, type Problem } from "../../problem/problem.js";
import { solveLinked } from "../../problem/readings.js";
import type { Template } from "../../ui/html.js";
import { FIELDS } from "../../words/controls.js";
import { LABELS } from "../../words/labels.js";
import { MARKS } from "../../words/marking.js";
import { topicName } from "../../words/questions.js";
import { pageAddress } from "../clipboard.js";
import { type Elsewhere, type Found, findLinks } from "./find-links.js";
import { type MarkedWork, markWork } from "./mark-link.js";

export interface Row extends MarkedWork {
  /** It stays the same while other parts of the text are edited. */
  key: string;
  name: string;
  hash: string | undefined;
  result: string;
  /** Whether it is in the class's figures. The teacher may change that. */
  counts: boolean;
  note?: string | undefined;
}

interface Assignment {
  /** The same for the same colors in the same numbers at the same capacity, however they were typed. */
  signature: string;
  title: string;
  heading: Template;
  /** Of Predict's questions. */
  topics: string[];
}

export interface Group extends Assignment {
  rows: Row[];
}

const UNREADABLE: Assignment = {
  signature: "",
  title: MARKS.broken,
  heading: MARKS.broken,
  topics: [],
};

function assignmentOf(problem: Problem): Assignment {
  const { labels, counts, capacity, swatches, byHand, recording } = problem;
  const colors = labels.map((label, at) => `${counts[at]} ${label.toLowerCase()}`);
  const items = swatches.map((swatch, at) => LABELS.itemsOf(counts[at] ?? 0, swatch));
  return {
    signature: JSON.stringify([colors.sort(), capacity]),
    title: `${items.join(" + ")} (${FIELDS.capacityOf(capacity)})`,
    heading: problemSummary(problem),
    topics: byHand ? recording.questions().map(({ ask }) => topicName(ask)) : [],
  };
}

function resultOf({ packing, isGiven, answers }: MarkedWork): string {
  if (packing) return MARKS.packing(packing, isGiven);
  if (!answers) return MARKS.noWork;
  const { rights, total } = answers;
  return MARKS.score(rights.filter(Boolean).length, rights.length, total);
}

/** Reading a lesson's link solves every part of it, so each link is read only once. */
interface Received extends Found {
  link: ReadLink;
}

const receive = (found: Found): Received => ({ ...found, link: readLink(found.hash ?? "") });

type Marked = [Assignment, MarkedWork & { result: string }];

/** Undefined for a link with no name and no work, which is what a teacher hands out. */
function markLink({ hash, link }: Received): Marked | undefined {
  const broken = (result: string): Marked => [UNREADABLE, { result }];
  if (hash === undefined) return broken(MARKS.damaged);
  // A hand-in has its name first and its mode last.
  const hasEnd = RegExp(`[#&]mode=${ANY_MODE}`).test(hash);
  const hasProblem = /[#&](items|lesson|plan|zip)=/.test(hash);
  if (!hasEnd && (link.name || link.errors.length > 0 || !hasProblem)) return broken(MARKS.cutOff);
  if (link.errors.length > 0) return broken(link.errors.join(" "));
  if (!link.name && !link.packing && !link.answers) return undefined;
  let problem: Problem | undefined;
  try {
    problem = solveLinked(link.input);
    const work = markWork(problem, link);
    return [assignmentOf(problem), { ...work, result: resultOf(work) }];
  } catch (error) {
    return broken(messageOf(error));
  } finally {
    problem?.recording.free();
  }
}

/** The address of a lesson also holds the work done in its other parts. Each gets a link of its own. */
function withSavedWork(found: Received): Received[] {
  const { link } = found;
  const { name, lesson, errors } = link;
  if (!lesson?.saved?.size || errors.length > 0) return [found];
  const saved = [...lesson.saved].flatMap(([at, { packing, answers }]) => {
    const input = lesson.lesson.parts[at]?.input;
    const hashes = [
      packing && writeLink({ name, input, packing, mode: "pack" }),
      answers && writeLink({ name, input, answers, mode: "predict" }),
    ];
    return hashes.flatMap((hash) => (hash ? receive({ ...found, hash }) : []));
  });
  return link.packing || link.answers ? [found, ...saved] : saved;
}

interface Marks {
  /** The largest comes first, and the unreadable links last. */
  groups: Group[];
  /** Tells which of our links have no row. */
  leftOut: string;
  elsewhere: Elsewhere[];
}

/** @param choices whether a row counts, by its key, where the teacher has said so */
export function markAll(text: string, choices: Map<string, boolean>): Marks {
  const groups = new Map<string, Group>();
  const { ours, elsewhere } = findLinks(text);
  const found = ours.map(receive).flatMap(withSavedWork);
  const unquoted = new Set(found.flatMap(({ hash, isQuoted }) => (isQuoted ? [] : hash)));
  const seen = new Set<string | undefined>();
  const keys = new Set<string>();
  let blank = 0;
  let quoted = 0;
  for (const [at, received] of found.entries()) {
    const { hash, before, isQuoted } = received;
    const marked = markLink(received);
    if (!marked) blank++;
    else if (hash && isQuoted && (unquoted.has(hash) || seen.has(hash))) quoted++;
    else {
      const [assignment, work] = marked;
      const group = groups.get(assignment.signature) ?? { ...assignment, rows: [] };
      // Only a name inside the link tells that two equal links are probably one student's.
      const { name } = received.link;
      const isRepeat = Boolean(name) && seen.has(hash);
      const note = isRepeat ? MARKS.sameLink : undefined;
      const sender = name || before;
      let key = `${hash} ${sender}`;
      while (keys.has(key)) key += " again";
      keys.add(key);
      group.rows.push({
        ...work,
        key,
        name: sender || MARKS.unnamed(at + 1),
        hash,
        counts: choices.get(key) ?? !isRepeat,
        note,
      });
      groups.set(group.signature, group);
      seen.add(hash);
    }
  }
  for (const { rows } of groups.values()) noteSharedNames(rows);
  const rank = ({ signature, rows }: Group): number => (signature ? rows.length : 0);
  return {
    groups: [...groups.values()].sort((a, b) => rank(b) - rank(a)),
    leftOut: MARKS.leftOut(blank, quoted),
    elsewhere,
  };
}

/** Two students may share a name, and one may send two links. Only the teacher can tell which. */
function noteSharedNames(rows: Row[]): void {
  const counted = rows.filter(({ counts }) => counts);
  for (const row of counted) {
    const isAlike = (other: Row): boolean =>
      other !== row && other.name === row.name && !other.answers === !row.answers;
    if (counted.some(isAlike)) row.note = MARKS.sameName;
  }
}

/** How many got a question right, of how many who answered it. */
export function perQuestion(rows: Row[], at: number): [right: number, answered: number] {
  const given = rows.flatMap(({ counts, answers }) => (counts ? (answers?.rights[at] ?? []) : []));
  return [given.filter(Boolean).length, given.length];
}

export function asCells(groups: Group[]): string[][] {
  // Another problem has other questions, so only the largest group's get columns.
  const asked = groups.find(({ rows }) => rows.some((row) => row.answers));
  const questions = (asked?.topics ?? []).map((topic, at) => MARKS.question(at + 1, topic));
  function cells(group: Group, { name, result, packing, answers, hash, counts }: Row): string[] {
    const rights = (group === asked && answers?.rights) || [];
    return [
      name,
      group.title,
      counts ? result : MARKS.notCounted(result),
      packing?.kind === "packed" ? packing.bins : "",
      answers?.rights.filter(Boolean).length ?? "",
      answers?.total ?? "",
      ...questions.map((_, at) => (at < rights.length ? Number(rights[at]) : "")),
      hash ? pageAddress() + hash : "",
    ].map(String);
  }
  const lines = groups.flatMap((group) => group.rows.map((row) => cells(group, row)));
  return [[...MARKS.csvColumns, ...questions, MARKS.csvLink], ...lines];
}
