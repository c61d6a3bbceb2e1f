// Tells the page that embeds an exercise its score and state, and takes that state back, by the
// SPLICE messages. A report replaces the state that the host has saved, so reports wait until the
// host has sent that state. The student never waits.

import { type Link, type ModeName, readLink, writeLink } from "../../link.js";
import { sum } from "../../math.js";
import { type Input, isSameInput, solve } from "../../problem/problem.js";
import type { Work } from "../../story/lesson/link-keys.js";
import { tellParent } from "../../ui/frame.js";
import { markWork, progressOf, scoreOf } from "../marking/mark-link.js";

/** The wait before asking for the state again. It doubles each time. */
const FIRST_RETRY_MS = 250;
/** A host that is silent for this long after the student has begun is taken to keep scores only. */
const TIMEOUT_MS = 10_000;

const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

export interface Exercise {
  assigned: { input: Input; mode: ModeName };
  /** Undefined while the student is at something else. */
  work(): Work | undefined;
  restore(work: Work): void;
}

/** A link for each exercise. Some hosts give back the JSON text that they stored. */
function linksIn(state: unknown): Link[] {
  try {
    const { link, links = [link] } = typeof state === "string" ? JSON.parse(state) : state;
    return (links as string[]).map(readLink).filter(({ errors }) => errors.length === 0);
  } catch {
    return [];
  }
}

function scoreFor(hash: string): number {
  const link = readLink(hash);
  const problem = solve(link.input);
  const score = scoreOf(markWork(problem, link));
  problem.recording.free();
  return score;
}

export class CoursePage {
  private readonly requestId = newId();
  private readonly listening = new AbortController();
  private host: "awaited" | "silent" | "answered" = "awaited";
  /** The student's latest work on each exercise, as a link. */
  private latest: string[] = [];
  private unsent: { score: number; state: object } | undefined;
  private retry: number | undefined;
  private timeout: number | undefined;

  constructor(
    private readonly exercises: Exercise[],
    private readonly redraw: () => void,
  ) {
    this.latest = this.links;
    addEventListener("message", (event) => this.receive(event), { signal: this.listening.signal });
    this.requestState();
  }

  /** Reports the work, if it has changed. Each exercise has an equal share of the score. */
  report(): void {
    const { links } = this;
    if (String(links) === String(this.latest)) return;
    this.latest = links;
    const state = links.length > 1 ? { links } : { link: links[0] };
    this.unsent = { score: sum(links.map(scoreFor)) / links.length, state };
    if (this.host !== "awaited") return void this.send();
    this.requestState();
    this.timeout ??= window.setTimeout(() => {
      this.host = "silent";
      this.send();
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

  /** Asks until it is answered, because the host's script may load after ours. */
  private requestState(retryMs = FIRST_RETRY_MS): void {
    tellParent({ subject: "SPLICE.getState", message_id: this.requestId });
    clearTimeout(this.retry);
    this.retry = window.setTimeout(() => this.requestState(2 * retryMs), retryMs);
  }

  private send(): void {
    if (!this.unsent) return;
    // A host that has only just begun to listen then reads out its state before replacing it.
    if (this.host === "silent") this.requestState();
    tellParent({ subject: "SPLICE.reportScoreAndState", message_id: newId(), ...this.unsent });
    this.unsent = undefined;
  }

  private receive({ source, data }: MessageEvent): void {
    const isReply = data?.subject === "SPLICE.getState.response";
    if (source !== parent || !isReply || data.message_id !== this.requestId) return;
    const mayBeReplaced = this.host === "silent";
    this.stop();
    this.host = "answered";
    const before = String(this.links);
    const all = linksIn(data.state);
    for (const [at, { assigned, restore }] of this.exercises.entries()) {
      const fits = (link: Link | undefined) =>
        link?.input && link.mode === assigned.mode && isSameInput(link.input, assigned.input);
      const saved = [all[at], ...all].find(fits);
      if (saved && this.shouldRestore(saved, at))
        restore({ packing: saved.packing, answers: saved.answers });
    }
    if (String(this.links) === before) return void this.send();
    // Redrawing reports whatever differs from `latest`, which is only needed if the host's copy is old.
    const isHostCurrent = !mayBeReplaced && String(this.links) === String(all.map(writeLink));
    this.unsent = undefined;
    if (isHostCurrent) this.latest = this.links;
    this.redraw();
  }

  /** If the student began before the saved work came, whichever has got further is kept. */
  private shouldRestore(saved: Link, at: number): boolean {
    const hasBegun = this.timeout !== undefined;
    return !hasBegun || progressOf(saved) >= progressOf(readLink(this.latest[at] ?? ""));
  }
}
