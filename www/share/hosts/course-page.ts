// Tells the page that embeds an exercise its score and state, and takes that state back, by the
// SPLICE messages. A report replaces the state that the host has saved, so reports wait until the
// host has sent that state. The student never waits.

import { type Link, readLink, writeLink } from "../../link.js";
import type { PageState } from "../../modes/page-state.js";
import { isSameInput } from "../../problem/problem.js";
import { tellParent } from "../../ui/frame.js";
import { markWork, progressOf, scoreOf } from "../marking/mark-link.js";

/** The wait before asking for the state again. It doubles each time. */
const FIRST_RETRY_MS = 250;
/** A host that is silent for this long after the student has begun is taken to keep scores only. */
const TIMEOUT_MS = 10_000;

const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** Some hosts give back the JSON text that they stored. */
function linkIn(state: unknown): Link | undefined {
  try {
    const { link } = typeof state === "string" ? JSON.parse(state) : state;
    const saved = readLink(link);
    return saved.errors.length === 0 ? saved : undefined;
  } catch {
    return undefined;
  }
}

export class CoursePage {
  /** The exercise as it was embedded. */
  private readonly assigned: Link;
  private readonly requestId = newId();
  private readonly listening = new AbortController();
  private host: "awaited" | "silent" | "answered" = "awaited";
  /** The student's latest work on the assigned problem, as a link. */
  private latest: string;
  private unsent: { score: number; state: { link: string } } | undefined;
  private retry: number | undefined;
  private timeout: number | undefined;

  constructor(private readonly state: PageState) {
    this.assigned = state.link;
    this.latest = writeLink(this.work);
    addEventListener("message", (event) => this.receive(event), { signal: this.listening.signal });
    this.requestState();
  }

  /** Reports the work, if it has changed. Practice on another problem is not reported. */
  report(): void {
    const { work } = this;
    const link = writeLink(work);
    if (link === this.latest || !this.isAssigned(work)) return;
    this.latest = link;
    this.unsent = { score: scoreOf(markWork(this.state.problem, work)), state: { link } };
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

  private get work(): Link {
    const { input, packing, answers } = this.state.link;
    return { input, packing, answers, mode: this.assigned.mode };
  }

  private isAssigned({ input }: Link): boolean {
    return !!input && !!this.assigned.input && isSameInput(input, this.assigned.input);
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
    const saved = linkIn(data.state);
    if (!saved || !this.shouldRestore(saved)) return void this.send();
    const { input = this.state.problem.input, packing, answers } = saved;
    this.state.applyLink({ ...this.assigned, input, packing, answers, errors: [] });
    this.unsent = undefined;
    // Redrawing reports whatever differs from `latest`.
    if (!mayBeReplaced) this.latest = writeLink(this.work);
    this.state.redraw();
  }

  /** If the student began before the saved work came, whichever has got further is kept. */
  private shouldRestore(saved: Link): boolean {
    const hasBegun = this.timeout !== undefined;
    return (
      this.isAssigned(saved) &&
      (!hasBegun || progressOf(saved) >= progressOf(readLink(this.latest)))
    );
  }
}
