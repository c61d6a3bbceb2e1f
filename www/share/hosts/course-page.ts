// Tells the page that embeds an exercise its score and state, and takes that state back, by the
// SPLICE messages. A host that does not know them never answers, and nothing waits for it.

import { type Link, readLink, writeLink } from "../../link.js";
import type { PageState } from "../../modes/page-state.js";
import { isSameInput } from "../../problem/problem.js";
import { markWork, scoreOf } from "../marking/mark-link.js";

const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** Some hosts give back the JSON text that they stored. */
function linkIn(state: unknown): string | undefined {
  try {
    const { link } = typeof state === "string" ? JSON.parse(state) : state;
    return typeof link === "string" ? link : undefined;
  } catch {
    return undefined;
  }
}

export class CoursePage {
  /** The exercise as it was embedded. */
  private readonly set: Link;
  private reported: string;
  private readonly listening = new AbortController();

  constructor(private readonly state: PageState) {
    this.set = state.link;
    this.reported = writeLink(this.work);
    if (this.set.mode === "watch") return;
    const id = newId();
    const receive = ({ source, data }: MessageEvent): void => {
      const isReply = data?.subject === "SPLICE.getState.response" && data.message_id === id;
      if (source === parent && isReply) this.restore(linkIn(data.state));
    };
    addEventListener("message", receive, { signal: this.listening.signal });
    // A sandboxed frame cannot know its parent's origin. It sends only what the parent could link to.
    parent.postMessage({ subject: "SPLICE.getState", message_id: id }, "*");
  }

  /** Reports the work, if it has changed. Practice on another problem is not reported. */
  report(): void {
    const { work } = this;
    const link = writeLink(work);
    if (this.set.mode === "watch" || link === this.reported || !this.isSetProblem(work)) return;
    // A late reply must not undo what the student has since done.
    this.stop();
    this.reported = link;
    const score = scoreOf(markWork(this.state.problem, work));
    const subject = "SPLICE.reportScoreAndState";
    parent.postMessage({ subject, message_id: newId(), score, state: { link } }, "*");
  }

  stop(): void {
    this.listening.abort();
  }

  private get work(): Link {
    const { input, packing, answers } = this.state.link;
    return { input, packing, answers, mode: this.set.mode };
  }

  private isSetProblem({ input }: Link): boolean {
    return (
      input !== undefined && this.set.input !== undefined && isSameInput(input, this.set.input)
    );
  }

  private restore(hash: string | undefined): void {
    const saved = hash === undefined ? undefined : readLink(hash);
    if (!saved || saved.errors.length > 0 || !this.isSetProblem(saved)) return;
    const { packing, answers, input } = saved;
    this.stop();
    this.state.applyLink({ ...this.set, input, packing, answers, errors: [] });
    this.reported = writeLink(this.work);
    this.state.redraw();
  }
}
