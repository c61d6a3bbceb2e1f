// Checks what a student's own program prints: one packing, or its output for all the test problems.
import { nothing } from "lit-html";
import {
  checkFileSize,
  checkOutput,
  decode,
  type Failure,
  type Report,
  testProblems,
} from "../../pkg/colored_bins.js";
import { fileButton } from "../input/files.js";
import { fitsInLink, type Link } from "../link.js";
import { type Change, CUT } from "../picture/animation/change.js";
import type { Judged } from "../picture/figures/answer.js";
import { linkedFills } from "../problem/palette.js";
import { type Input, LONGEST_SHOWN_TEXT, messageOf, type Problem } from "../problem/problem.js";
import { addressOf, Clipboard, writeText } from "../share/clipboard.js";
import { download } from "../share/download.js";
import { button } from "../ui/buttons.js";
import { dialog } from "../ui/dialog.js";
import { html, type Template } from "../ui/html.js";
import { sentenceHtml } from "../ui/sentence-html.js";
import { store, stored } from "../ui/storage.js";
import { HOMEWORK } from "../words/homework.js";
import { judgedOutput, judgedPacking, summaryOf } from "./check-results.js";
import type { Lessons } from "./lessons.js";
import type { State } from "./state.js";

type Field = "packing" | "output";

/** As much as the command takes. Far more would make a text field lag. */
const MOST_LETTERS = 1_000_000;

export class CheckDialog {
  private isOpen = false;
  private readonly texts = { packing: "", output: stored("sessionStorage", "output") ?? "" };
  /** The field that was changed last. Only its result is shown. */
  private field: Field = "output";
  private judged: Judged | undefined;
  private report: Report | undefined;
  /** Why that field's new text was not taken. */
  private refusal: string | undefined;
  /** What became of the file of problems. */
  private status = "";
  private clipboard = new Clipboard();
  /** The problem that the packing was given for. */
  private packed: Input | undefined;
  /** The run that a wrong answer has opened, and the page as it was before. */
  private visit: { problem: Problem; from: Link } | undefined;

  constructor(
    private readonly state: State,
    private readonly lessons: Lessons,
  ) {
    addEventListener("paste", (event) => this.paste(event));
  }

  /** The value of `check` in the address: nothing while closed, and empty for a whole output. */
  get linked(): string | undefined {
    const { packing } = this.texts;
    if (!this.isOpen) return undefined;
    return this.field === "packing" && packing.length <= LONGEST_SHOWN_TEXT ? packing : "";
  }

  /** Opens or closes as a link says. It does not redraw. */
  follow(linked: string | undefined): void {
    this.isOpen = linked !== undefined;
    if (linked) this.take("packing", linked);
    else if (this.isOpen) this.take("output", this.texts.output);
  }

  open(): void {
    if (this.packed !== this.state.problem.input) this.texts.packing = "";
    const field = this.texts.packing ? this.field : "output";
    this.show(field, this.texts[field]);
  }

  backButton(): Template {
    const { visit, state } = this;
    if (visit?.problem !== state.problem || state.modeName === "pack") return nothing;
    return button(HOMEWORK.back, () => {
      state.page.newHistoryEntry();
      this.visit = undefined;
      this.lessons.applyLink({ ...visit.from, input: visit.from.input as Input, errors: [] });
      this.show(this.field, this.texts[this.field], CUT);
    });
  }

  template(): Template {
    if (!this.isOpen) return nothing;
    const save = (): void =>
      this.tell(download("-problems.txt", new Blob([testProblems()], { type: "text/plain" })));
    const copy = async (): Promise<void> =>
      this.tell((await writeText(testProblems())) ? HOMEWORK.copied : HOMEWORK.notCopied);
    const drop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      // Otherwise the page would open it as items.
      event.stopPropagation();
      event.preventDefault();
      document.body.classList.remove("dropping");
      void this.openFile(file);
    };
    const contents = html`<div class="homework" @drop=${drop}>
      ${this.textField("packing", sentenceHtml(HOMEWORK.packing(this.state.problem)), HOMEWORK.packingExample)}
      ${this.field === "packing" ? this.result() : nothing}
      ${this.textField("output", HOMEWORK.output)}
      <p class="hint">${HOMEWORK.format}</p>
      <div class="actions">
        ${button(HOMEWORK.save, save)}${button(HOMEWORK.copy, copy)}
        ${fileButton(HOMEWORK.openOutput, (file) => this.openFile(file))}
        <p role="status">${this.status}</p>
      </div>
      ${this.field === "output" ? this.result() : nothing}
      <p class="visually-hidden" aria-live="polite">${this.spoken}</p>
    </div>`;
    return dialog(HOMEWORK.title, contents, () => {
      this.isOpen = false;
      this.state.redraw();
    });
  }

  private get spoken(): string | undefined {
    return this.refusal ?? (this.report ? summaryOf(this.report) : this.judged?.verdict.message);
  }

  private textField(field: Field, label: Template, placeholder = ""): Template {
    const retype = (event: Event): void =>
      this.show(field, (event.target as HTMLTextAreaElement).value);
    return html`<label>${label}<textarea
      name=${field} rows=${field === "packing" ? 1 : 2} translate="no" spellcheck="false" autocapitalize="off"
      placeholder=${placeholder} .value=${this.texts[field]} @input=${retype}
    ></textarea></label>`;
  }

  private result(): Template {
    const { refusal, report, judged, state } = this;
    if (refusal) return html`<p class="error">${refusal}</p>`;
    if (report) return judgedOutput(report, (failure) => this.failure(failure));
    const packing = judged && this.packing(judged, state.problem.input, this.texts.packing);
    return packing && html`<div class="judged">${packing}</div>`;
  }

  private failure({ items, capacity, answer, verdict }: Failure): Template {
    const limit = Number(capacity) || Number.POSITIVE_INFINITY;
    // Alone, the printed line might be divided into other bins than in the whole output.
    const bins = answer.bins.map((bin) => bin.map((color) => answer.labels[color]).join(""));
    const input: Input = { text: items, capacity, readAs: "letters" };
    return this.packing({ answer, verdict, limit }, input, bins.join(" ") || "[]");
  }

  private packing(judged: Judged, input: Input, check: string): Template {
    const { state, clipboard } = this;
    const copyLink = async (): Promise<void> => {
      const fits = fitsInLink(input) && check.length <= LONGEST_SHOWN_TEXT;
      const colors = linkedFills(() => [judged.answer.labels]);
      await clipboard.copy(fits ? addressOf({ input, colors, check, mode: "pack" }) : undefined);
      state.redraw();
    };
    const actions = html`${button(HOMEWORK.run, () => this.run(input), { kind: "primary" })}
      ${button(HOMEWORK.copyLink, copyLink)}
      <p role="status">${clipboard.status}</p>${clipboard.field()}`;
    return judgedPacking(judged, actions);
  }

  private run(input: Input): void {
    const { state } = this;
    const from = this.lessons.link;
    this.isOpen = false;
    state.open(input);
    this.visit = { problem: state.problem, from };
    state.switchTo("run");
    state.storyMode.player.play();
  }

  /** Takes what is pasted into Pack, and a whole output wherever in the dialog it is pasted. */
  private paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isFree = !document.querySelector("dialog[open], textarea:focus, input:focus");
    const isOurs = this.isOpen || (isFree && this.state.modeName === "pack");
    if (!isOurs || !text.trim()) return;
    const field = this.fieldFor(text);
    const into = event.target instanceof HTMLTextAreaElement ? event.target.name : undefined;
    if (into === "output" || into === field) return;
    event.preventDefault();
    this.show(field, field === "packing" ? text.trim() : text);
  }

  /** Several lines are a whole output, unless they hold just the items on the stage. */
  private fieldFor(text: string): Field {
    if (text.length > MOST_LETTERS) return "output";
    if (!text.trim().includes("\n")) return "packing";
    const kind = this.state.problem.recording.check(text).fault?.kind;
    return kind === "extra" || kind === "missing" ? "output" : "packing";
  }

  private async openFile(file: File): Promise<void> {
    try {
      checkFileSize(file.size);
      this.show("output", decode(new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      [this.field, this.refusal] = ["output", `${file.name}: ${messageOf(error)}`];
      this.state.redraw();
    }
  }

  private tell(status: string): void {
    this.status = status;
    this.state.redraw();
  }

  private show(field: Field, text: string, change?: Change): void {
    this.isOpen = true;
    this.take(field, text);
    this.state.redraw(change);
  }

  private take(field: Field, text: string): void {
    const { recording, limit, input } = this.state.problem;
    this.field = field;
    [this.judged, this.report, this.status] = [undefined, undefined, ""];
    this.clipboard = new Clipboard();
    this.refusal = text.length > MOST_LETTERS ? HOMEWORK.tooLong : undefined;
    if (this.refusal) return;
    this.texts[field] = text;
    if (field === "output") store("sessionStorage", "output", text);
    else this.packed = input;
    if (!text.trim()) return;
    if (field === "output") this.report = checkOutput(text);
    else
      this.judged = { answer: recording.readAnswer(text), verdict: recording.check(text), limit };
  }
}
