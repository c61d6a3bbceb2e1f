// The one menu for everything that leaves the page.
import { nothing } from "lit-html";
import type { Link } from "../link.js";
import type { Mode } from "../modes/mode.js";
import { readPacking } from "../modes/pack/given.js";
import { messageOf, type Problem } from "../problem/problem.js";
import { button } from "../ui/buttons.js";
import { isFramed } from "../ui/frame.js";
import { html, type Template } from "../ui/html.js";
import { LESSON } from "../words/lesson.js";
import { QR_CODE, SHARE } from "../words/share.js";
import { animatedSvg } from "./animated-svg.js";
import { addressOf, Clipboard, embedCode, placeNote } from "./clipboard.js";
import { csvFile, download } from "./download.js";
import { gif } from "./gif.js";
import { png } from "./raster.js";
import { pictureAlone, slideFigure, slideSvg } from "./slide.js";
import { tikz } from "./tikz.js";

export interface Shared {
  problem: Problem;
  /** The fields were refused, so `problem` is the one from before. */
  isStale: boolean;
  /** What is wrong with the lesson being written. The one on the stage is then an earlier text. */
  mistake: string | undefined;
  mode: Mode;
  link(): Link;
  printStoryboard(): void;
  openWorksheet(): void;
  openCode(): void;
  openMarks(): void;
  writeLesson(): void;
}

const svgBlob = (file: string): Blob => new Blob([file], { type: "image/svg+xml" });

/** Tells the files of one run apart. */
function fileName({ mode, step = 0, show }: Link): string {
  return mode === "explain" || mode === "run"
    ? `-step-${step}${show ? `-${show}` : ""}`
    : `-${mode ?? "stage"}`;
}

/** A teacher who has tried an exercise must not hand out the solution with it. */
function withoutWork({ packing, answers, question, name, ...exercise }: Link): Link {
  return exercise;
}

/** In Pack, the student's own packing. */
function packingCsv(problem: Problem, packing: string | undefined): string {
  const { recording } = problem;
  if (packing === undefined) return recording.csv();
  const { board } = readPacking(problem, packing);
  if (recording.assess(board).kind !== "packed") throw new Error(SHARE.unfinished);
  return recording.boardCsv(board);
}

export class ShareMenu {
  private status = "";
  private clipboard = new Clipboard();
  private isBusy = false;
  private savesPictureAlone = false;

  constructor(private readonly redraw: () => void) {}

  template({
    problem,
    isStale,
    mistake,
    mode,
    link,
    printStoryboard,
    openWorksheet,
    openCode,
    openMarks,
    writeLesson,
  }: Shared): Template {
    const beats = mode.story?.beats;
    const { packing, answers } = mode.link;
    const offer = (label: string, job: () => string | Promise<string>) =>
      button(label, () => void this.attempt(() => (mistake ? SHARE.mendFirst(mistake) : job())), {
        disabled: this.isBusy,
      });
    const copy =
      (text: (link: Link) => string, withWork = false) =>
      () => {
        const shared = withWork ? link() : withoutWork(link());
        const work = withWork ? SHARE.holdsWork : !beats && SHARE.isBlank;
        return this.clipboard.copy(
          shared.input && text(shared),
          [work, placeNote(shared)].filter(Boolean).join(" "),
        );
      };
    const group = (title: string, entries: Template, kind = "entries") =>
      html`<section><h2>${title}</h2><div class=${kind}>${entries}</div></section>`;
    const printer = (label: string, act: () => void) =>
      button(label, () => {
        if (mistake) return this.report(SHARE.mendFirst(mistake));
        this.report(isFramed ? SHARE.frameMayBlock : "");
        act();
      });
    const save = (label: string, ending: string, file: () => Blob | Promise<Blob>) =>
      offer(label, async () => download(`${fileName(link())}.${ending}`, await file()));
    const progress = (share: number): void => this.report(SHARE.drawing(share));
    const reset = (): void => {
      this.clipboard = new Clipboard();
      if (!this.isBusy) this.report("");
    };
    // The menu goes first, because closing it takes the focus back to its button.
    const closeAndWrite = (): void => {
      document.getElementById("share")?.hidePopover();
      writeLesson();
    };
    const csv = () => download(".csv", csvFile(packingCsv(problem, packing)));
    const frame = this.savesPictureAlone ? pictureAlone : slideFigure;
    const toggleAlone = (): void => {
      this.savesPictureAlone = !this.savesPictureAlone;
      this.redraw();
    };
    const links: Template = [
      offer(SHARE.copyLink, copy(addressOf)),
      button(QR_CODE.open, openCode),
      offer(SHARE.copyEmbed, copy(embedCode)),
      packing || answers
        ? [
            offer(SHARE.copyWorkLink, copy(addressOf, true)),
            offer(SHARE.copyWorkEmbed, copy(embedCode, true)),
          ]
        : nothing,
    ];
    const pictures = [
      save("SVG", "svg", () => svgBlob(slideSvg(problem, mode.slide, frame))),
      save("PNG", "png", () => png(frame(problem, mode.slide))),
      save("TikZ", "tex", () => new Blob([tikz(problem, mode.slide, frame)])),
      html`<label class="switch">
        <input type="checkbox" .checked=${this.savesPictureAlone} @change=${toggleAlone} />${SHARE.pictureAlone}
      </label>`,
    ];
    const forClass = [
      button(SHARE.worksheet, openWorksheet),
      button(SHARE.marks, openMarks),
      button(LESSON.write, closeAndWrite),
      printer(SHARE.print, () => print()),
    ];
    const others = [
      beats && [
        offer(SHARE.gif, async () => download(".gif", await gif(problem, beats, progress))),
        offer(SHARE.animatedSvg, () => download(".svg", svgBlob(animatedSvg(problem, beats)))),
        printer(SHARE.storyboard, printStoryboard),
      ],
      offer(SHARE.csv, csv),
    ];
    return html`<button class="share quiet" popovertarget="share">${SHARE.open}</button>
      <div id="share" class="menu" popover role="group" aria-label=${SHARE.open} @beforetoggle=${reset}>
        ${isStale ? html`<p class="error">${SHARE.isStale}</p>` : nothing}
        ${group(SHARE.send, links)}${group(SHARE.stage, pictures, "formats")}
        ${group(SHARE.forClass, forClass, "entries pairs")}
        ${beats || packing !== undefined ? group(SHARE.others, others, "entries pairs") : nothing}
        <p role="status">${this.status}</p>
        ${this.clipboard.field()}
      </div>`;
  }

  private report(status: string): void {
    this.status = status;
    this.redraw();
  }

  private async attempt(job: () => string | Promise<string>): Promise<void> {
    this.isBusy = true;
    this.clipboard = new Clipboard();
    let outcome: string;
    try {
      outcome = await job();
    } catch (error) {
      outcome = messageOf(error);
    }
    this.isBusy = false;
    this.report(outcome);
  }
}
