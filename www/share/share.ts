// The one menu for everything that leaves the page.
import { html, nothing } from "lit-html";
import type { Marks } from "../figure/step-figure.js";
import { figureSvg, svgFile } from "../figure/svg.js";
import { fitsInLink, type Link, writeLink } from "../problem/link.js";
import { LONGEST_SHOWN_TEXT, messageOf, type Problem } from "../problem/problem.js";
import { button, icon } from "../stage/buttons.js";
import { numeral } from "../words/sentence.js";
import { animatedSvg } from "./animated-svg.js";
import { gif } from "./gif.js";
import { png } from "./raster.js";
import { slides } from "./slide.js";
import { tikz } from "./tikz.js";

export interface Shared {
  problem: Problem;
  step: number;
  marks: Marks;
  link(): Link;
  openWorksheet(): void;
}

function addressOf(link: Link): string {
  return location.href.replace(/#.*/s, "") + writeLink(link);
}

function embedCode(link: Link): string {
  const source = addressOf({ ...link, embed: true })
    .replaceAll("&", "&amp;")
    .replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="Colored Bins" width="800" height="520" style="max-width:100%;border:0" sandbox="allow-scripts" loading="lazy"></iframe>`;
}

function download(name: string, contents: Blob): string {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(contents);
  anchor.download = `colored-bins${name}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
  return `Saved ${anchor.download}.`;
}

const svgBlob = (file: string): Blob => new Blob([file], { type: "image/svg+xml" });

export class ShareMenu {
  private status = "";
  /** What was last copied, shown in case the clipboard is closed to us. */
  private copied = "";
  private isBusy = false;

  constructor(private readonly redraw: () => void) {}

  template({ problem, step, marks, link, openWorksheet }: Shared): unknown {
    const offer = (label: string, job: () => string | Promise<string>) =>
      button(label, () => void this.attempt(job), { idle: this.isBusy });
    const slide = () => slides(problem)(step, marks);
    const progress = (share: number): void =>
      this.report(`Drawing the GIF: ${Math.round(share * 100)}%`);
    const toggled = (): void => {
      this.copied = "";
      if (!this.isBusy) this.report("");
    };
    return html`<button class="share" popovertarget="share">Share${icon("down")}</button>
      <div id="share" class="menu" popover role="group" aria-label="Share" @toggle=${toggled}>
        <div class="actions">
          ${offer("Copy link", () => this.copy(problem, "Link", () => addressOf(link())))}
          ${offer("Copy embed code", () => this.copy(problem, "Embed code", () => embedCode(link())))}
        </div>
        <h2>Save this step</h2>
        <div class="actions">
          ${offer("SVG", () => download(`-step-${step}.svg`, svgBlob(svgFile(figureSvg(slide())))))}
          ${offer("PNG", async () => download(`-step-${step}.png`, await png(slide())))}
          ${offer("TikZ", () => download(`-step-${step}.tex`, new Blob([tikz(problem, step, marks)])))}
        </div>
        <h2>Save the whole run</h2>
        <div class="actions">
          ${offer("Animated GIF", async () => download(".gif", await gif(problem, progress)))}
          ${offer("Animated SVG", () => download(".svg", svgBlob(animatedSvg(problem))))}
        </div>
        <h2>Print</h2>
        <div class="actions">${button("Storyboard", () => print())}${button("Worksheet…", openWorksheet)}</div>
        <p role="status">${this.status}</p>
        ${this.copied ? html`<input readonly aria-label="Text to copy" .value=${this.copied} @focus=${(event: Event) => (event.target as HTMLInputElement).select()} />` : nothing}
      </div>`;
  }

  private report(status: string): void {
    this.status = status;
    this.redraw();
  }

  private async attempt(job: () => string | Promise<string>): Promise<void> {
    [this.isBusy, this.copied] = [true, ""];
    let outcome: string;
    try {
      outcome = await job();
    } catch (error) {
      outcome = messageOf(error);
    }
    this.isBusy = false;
    this.report(outcome);
  }

  private async copy({ input }: Problem, what: string, text: () => string): Promise<string> {
    if (!fitsInLink(input)) {
      return `A link holds at most ${numeral(LONGEST_SHOWN_TEXT)} characters of items. Type them as counts, or pass on the file.`;
    }
    this.copied = text();
    const reach =
      location.protocol === "file:" ? " It opens only where this file is at the same place." : "";
    try {
      await navigator.clipboard.writeText(this.copied);
      return `${what} copied.${reach}`;
    } catch {
      return `The browser would not copy it. Copy it from here.${reach}`;
    }
  }
}
