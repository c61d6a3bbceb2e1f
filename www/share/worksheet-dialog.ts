// The worksheet's preview, and the choice of what to print.
import { nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { LARGEST_SEED } from "../link.js";
import { randomSeed } from "../problem/random.js";
import { button } from "../ui/buttons.js";
import { dialog } from "../ui/dialog.js";
import { isFramed } from "../ui/frame.js";
import { html, type Template } from "../ui/html.js";
import { store, storedList } from "../ui/storage.js";
import { SHARE, WORKSHEET } from "../words/share.js";
import { answerKey, studentsSheet } from "./worksheet.js";

const MOST_REMEMBERED = 8;

/** The students' sheet does not show its seed, so the browser remembers the way to its key. */
const printedSeeds = (): number[] => storedList("localStorage", "printed-seeds").map(Number);

export class WorksheetDialog {
  /** It is open while it has a seed. */
  seed: number | undefined;
  private lastSeed: number | undefined;
  private printing: typeof answerKey | undefined;

  constructor(private readonly redraw: () => void) {}

  /** Browsers print the address in the margin, where the seed would open the key. */
  get linkedSeed(): number | undefined {
    return this.printing === studentsSheet ? undefined : this.seed;
  }

  /** The browser's own Print gives both sheets. */
  get paper(): Template {
    const { seed, printing } = this;
    if (seed === undefined) return undefined;
    return printing ? printing(seed) : [studentsSheet(seed), answerKey(seed)];
  }

  open(): void {
    this.setSeed(this.lastSeed ?? printedSeeds()[0] ?? randomSeed());
  }

  template(): Template {
    const { seed } = this;
    if (seed === undefined) return nothing;
    const retype = (event: Event): void => {
      const field = event.target as HTMLInputElement;
      if (field.value !== "" && field.reportValidity()) this.setSeed(field.valueAsNumber);
    };
    const printed = printedSeeds().map(
      (one) => html` ${button(String(one), () => this.setSeed(one), { kind: "link" })}`,
    );
    const contents = html`<div class="actions">
        <label>${WORKSHEET.seed} <input
          type="number" min="0" max=${LARGEST_SEED} .value=${String(seed)} @input=${retype}
        /></label>
        ${button(WORKSHEET.another, () => this.setSeed(randomSeed()))}
        ${button(WORKSHEET.printSheet, () => this.print(studentsSheet), { kind: "primary" })}
        ${button(WORKSHEET.printKey, () => this.print(answerKey))}
      </div>
      <p class="hint">${WORKSHEET.hint} ${isFramed && this.printing ? SHARE.frameMayBlock : nothing}</p>
      ${printed.length > 0 ? html`<p class="hint">${WORKSHEET.printed}${printed}</p>` : nothing}
      <div class="preview" tabindex="0" role="group" aria-label=${WORKSHEET.preview}>
        ${guard([seed], () => [studentsSheet(seed), answerKey(seed)])}
      </div>`;
    return dialog(WORKSHEET.name, contents, () => this.setSeed(undefined));
  }

  private setSeed(seed: number | undefined): void {
    this.lastSeed = this.seed;
    this.seed = seed;
    this.printing = undefined;
    this.redraw();
  }

  private print(sheet: typeof answerKey): void {
    const seeds = [...new Set([this.seed, ...printedSeeds()])].slice(0, MOST_REMEMBERED);
    store("localStorage", "printed-seeds", JSON.stringify(seeds));
    this.printing = sheet;
    this.redraw();
    addEventListener("afterprint", () => this.setSeed(this.seed), { once: true });
    print();
  }
}
