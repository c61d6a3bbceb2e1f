// Tells the page that embeds an exercise its score and state, and takes that state back, by the
// SPLICE messages. A report replaces the state that the host has saved, so reports wait until the
// host has sent that state, or the work is finished. The student never waits. The score is that of
// the best attempt, so that starting over costs nothing.

import { type Link, type ModeName, readLink, writeLink } from "../../link.js";
import { sum } from "../../math.js";
import { type Input, isSameInput, withSolved } from "../../problem/problem.js";
import type { Work } from "../../problem/work.js";
import { tellParent } from "../../ui/frame.js";
import { isBetter, isFinished, type MarkedWork, markWork, scoreOf } from "../marking/mark-link.js";
import { isInDeck } from "./slide-deck.js";

/** The wait before asking for the state again. It doubles each time. */
const FIRST_RETRY_MS = 250;
/** A host that is silent for this long after the student has begun may keep scores only, or have failed. */
const TIMEOUT_MS = 10_000;

const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

export interface Exercise {
  assigned: { input: Input; mode: ModeName };
  /** Undefined while the student is at something else. */
  work(): Work | undefined;
  restore(work: Work): void;
}

/** A link for each exercise: its latest work, and its best. */
interface Stored {
  latest: Link[];
  best: Link[];
}

/** Some hosts give back the JSON text that they stored. */
function readState(state: unknown): Stored {
  const read = (links: string[]) => links.map(readLink).filter(({ errors }) => errors.length === 0);
  try {
    const {
      link,
      links = [link],
      best = [],
    } = typeof state === "string" ? JSON.parse(state) : state;
    return { latest: read(links), best: read(best) };
  } catch {
    return { latest: [], best: [] };
  }
}

/** Stored work that does not fit its problem scores nothing. */
function marked(hash: string): MarkedWork {
  const link = readLink(hash);
  try {
    return withSolved(link.input, (problem) => markWork(problem, link));
  } catch {
    return {};
  }
}

const scoreFor = (hash: string): number => scoreOf(marked(hash));

export class CoursePage {
  private readonly requestId = newId();
  private readonly listening = new AbortController();
  private host: "awaited" | "silent" | "failing" | "answered" = "awaited";
  /** The student's latest work on each exercise, as a link. */
  private latest: string[] = [];
  private best: string[] = [];
  private hasNews = false;
  private retry: number | undefined;
  private timeout: number | undefined;

  constructor(
    private readonly exercises: Exercise[],
    private readonly redraw: () => void,
  ) {
    this.latest = this.links;
    this.best = this.links;
    addEventListener("message", (event) => this.receive(event), { signal: this.listening.signal });
    this.requestState();
  }

  /** The host could not read the stored work, which a report would then replace unseen. */
  get hasFailed(): boolean {
    return this.host === "failing";
  }

  /** The host has not answered, which is also how Runestone fails. A slide deck never keeps work. */
  get isSilent(): boolean {
    return this.host === "silent" && !isInDeck();
  }

  /** Returns to the exercise, if the student has left it for another problem. */
  get wayBack(): (() => void) | undefined {
    const at = this.exercises.findIndex(({ work }) => !work());
    const exercise = this.exercises[at];
    if (!exercise) return undefined;
    return () => {
      const { packing, answers } = readLink(this.latest[at] ?? "");
      exercise.restore({ packing, answers });
      this.redraw();
    };
  }

  /** Reports the work, if it has changed. */
  report(): void {
    const { links } = this;
    if (String(links) === String(this.latest)) return;
    this.latest = links;
    for (const [at, link] of links.entries()) this.keepIfBest(link, at);
    this.hasNews = true;
    if (this.host === "answered") return void this.send();
    // A host that has only just begun to listen then reads out its state before replacing it.
    this.requestState();
    this.send();
    this.timeout ??= window.setTimeout(() => {
      if (this.hasFailed) return;
      this.host = "silent";
      this.requestState();
      this.send();
      this.redraw();
    }, TIMEOUT_MS);
  }

  stop(): void {
    this.listening.abort();
    clearTimeout(this.retry);
    clearTimeout(this.timeout);
  }

  private get links(): string[] {
    return this.exercises.map(({ assigned, work }, at) => {
      const done = work();
      return done ? writeLink({ ...assigned, ...done }) : (this.latest[at] ?? "");
    });
  }

  /** A silent host may hold work that we could not read, which only finished work may replace. */
  private get mayReport(): boolean {
    if (this.host !== "silent") return this.host === "answered";
    const begun = this.best.filter((hash) => /&(packing|answers)=/.test(hash));
    return begun.length > 0 && begun.map(marked).every(isFinished);
  }

  private keepIfBest(link: string, at: number): void {
    const best = this.best[at];
    if (!best || scoreFor(link) >= scoreFor(best)) this.best[at] = link;
  }

  /** Asks until it is answered, because the host's script may load after ours. */
  private requestState(retryMs = FIRST_RETRY_MS): void {
    tellParent({ subject: "SPLICE.getState", message_id: this.requestId });
    clearTimeout(this.retry);
    this.retry = window.setTimeout(() => this.requestState(2 * retryMs), retryMs);
  }

  /** Each exercise has an equal share of the score. */
  private send(): void {
    if (!this.hasNews || !this.mayReport) return;
    const { latest, best } = this;
    const work = latest.length > 1 ? { links: latest } : { link: latest[0] };
    const state = String(best) === String(latest) ? work : { ...work, best };
    const score = sum(best.map(scoreFor)) / best.length;
    tellParent({ subject: "SPLICE.reportScoreAndState", message_id: newId(), score, state });
    this.hasNews = false;
  }

  private receive({ source, data }: MessageEvent): void {
    const isReply = data?.subject === "SPLICE.getState.response";
    if (source !== parent || !isReply || data.message_id !== this.requestId) return;
    this.host = data.error ? "failing" : "answered";
    if (!data.error) {
      this.stop();
      this.takeBack(readState(data.state));
      this.send();
    }
    this.redraw();
  }

  private takeBack(stored: Stored): void {
    for (const [at, { assigned, restore }] of this.exercises.entries()) {
      const fits = (link: Link | undefined) =>
        link?.input && link.mode === assigned.mode && isSameInput(link.input, assigned.input);
      const [saved, best] = [stored.latest, stored.best].map((all) => [all[at], ...all].find(fits));
      if (saved && this.shouldRestore(saved, at))
        restore({ packing: saved.packing, answers: saved.answers });
      for (const link of [best, saved]) if (link) this.keepIfBest(writeLink(link), at);
    }
    this.latest = this.links;
    // What the student did meanwhile is unsent, or was sent over the stored work.
    this.hasNews = this.hasBegun;
  }

  private get hasBegun(): boolean {
    return this.timeout !== undefined;
  }

  /** If the student began before the saved work came, the better of the two is kept. */
  private shouldRestore(saved: Link, at: number): boolean {
    return !this.hasBegun || isBetter(marked(writeLink(saved)), marked(this.latest[at] ?? ""));
  }
}
