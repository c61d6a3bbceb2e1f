// The problem on the stage as a QR code, to get a blank exercise from the projector to the phones.
import { correction, generate } from "lean-qr";
import { toSvgPath } from "lean-qr/extras/svg";
import { nothing } from "lit-html";
import { problemSummary } from "../input/reading-summary.js";
import type { Link } from "../link.js";
import type { PageState } from "../modes/page-state.js";
import { itemsLine } from "../story/lesson/problems.js";
import { dialog } from "../ui/dialog.js";
import { html, type Template } from "../ui/html.js";
import { letterOf } from "../ui/key-press.js";
import { QR_CODE } from "../words/share.js";
import { addressOf, isLocal } from "./clipboard.js";

/** In characters. This makes a code of 73 modules a side. */
const LONGEST_ADDRESS = 458;
/** In modules: the blank margin that the standard requires. */
const QUIET_ZONE = 4;

function code(address: string): Template {
  const bitmap = generate(address, { minCorrectionLevel: correction.L });
  const side = bitmap.size + 2 * QUIET_ZONE;
  return html`<svg
    class="qr-code" viewBox="${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}" role="img" aria-label=${address}
  ><path d=${toSvgPath(bitmap)}></path></svg>`;
}

export class QrCodeDialog {
  private isOpen = false;

  constructor(
    private readonly state: PageState,
    private readonly stageLink: () => Link,
  ) {
    // Escape would end full screen too.
    addEventListener("keydown", (event) => {
      if (!this.isOpen || !(letterOf(event) === "q" || event.key.startsWith("Page"))) return;
      event.preventDefault();
      document.querySelector("dialog")?.close();
    });
  }

  open(): void {
    this.isOpen = true;
    this.state.redraw();
  }

  template(isInLesson: boolean): Template {
    if (!this.isOpen) return nothing;
    const { problem } = this.state;
    const stageLink = this.stageLink();
    const { mode = "explain", coach = false, colors } = stageLink;
    // A long table goes as its counts, which make the same exercise. The colors are given up last.
    const short = { text: itemsLine(problem), capacity: problem.input.capacity };
    const address = [
      { input: stageLink.input ?? short, colors },
      { input: short, colors },
      { input: short },
    ]
      .map((link) => addressOf({ ...link, mode, coach }))
      .find(({ length }) => length <= LONGEST_ADDRESS);
    const contents =
      isLocal() || !address
        ? html`<p class="qr-refusal">${isLocal() ? QR_CODE.isLocal : QR_CODE.tooLong}</p>`
        : html`${code(address)}<p class="hint">${problemSummary(problem)}${isInLesson ? html`<br />${QR_CODE.withoutLesson}` : nothing}</p>`;
    return dialog(QR_CODE.title(mode), contents, () => {
      this.isOpen = false;
      this.state.redraw();
    });
  }
}
