// Present: only the picture, its heading and its caption, in full screen where that is allowed.

import { leaveFields } from "../input/fields.js";
import type { PageState } from "../modes/page-state.js";
import { iconButton } from "../ui/buttons.js";
import type { Template } from "../ui/html.js";
import { letterOf } from "../ui/key-press.js";
import { store, stored } from "../ui/storage.js";
import { otherTheme } from "../ui/theme.js";
import { SHELL } from "../words/controls.js";
import { QR_CODE } from "../words/share.js";
import { wake, watchForIdle } from "./idle.js";

function isReload(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry?.type === "reload";
}

export class Presenter {
  /** A reload ends full screen, but not the presentation. */
  isOn = isReload() && stored("sessionStorage", "presenting") === "true";
  /** An embed has no fields and no code, and presents only if its frame may go full screen. */
  isEmbedded = false;
  /** The code is beside the stage at first, but not in Present. */
  private readonly code = { inPresent: false, otherwise: true };

  constructor(
    private readonly state: PageState,
    private readonly showQrCode: () => void,
  ) {
    store("sessionStorage", "presenting", String(this.isOn));
    watchForIdle();
    if (this.isOn) wake();
    // On a whiteboard, a finger that rests is taken for a right click.
    addEventListener("contextmenu", (event) => {
      const isInField = (event.target as Element).matches("textarea, input");
      if (this.isOn && !isInField) event.preventDefault();
    });
    let isLeaving = false;
    addEventListener("pagehide", () => {
      isLeaving = true;
    });
    addEventListener("pageshow", () => {
      isLeaving = false;
    });
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement && this.isOn && !isLeaving) this.escape();
    });
  }

  get showsCode(): boolean {
    if (this.isEmbedded) return false;
    return this.isOn ? this.code.inPresent : this.code.otherwise;
  }

  buttons(hasCode: boolean): Template {
    const label = this.isOn ? SHELL.stopPresenting : SHELL.present;
    const present = iconButton(this.isOn ? "close" : "present", label, () => this.toggle(), {
      keys: "F",
      kind: "present",
    });
    if (this.isEmbedded) return document.fullscreenEnabled ? present : undefined;
    const code = iconButton("code", SHELL.code, () => this.toggleCode(), {
      pressed: this.showsCode,
      keys: "C",
      kind: hasCode || this.isOn ? "code-switch" : "code-switch unneeded",
    });
    if (!this.isOn) return [code, present];
    const fields = { pressed: this.state.fields.isExpanded, keys: "E" };
    return [
      iconButton("edit", SHELL.setUp, () => this.toggleFields(), fields),
      code,
      iconButton("theme", SHELL.theme(otherTheme()), () => this.state.setTheme(otherTheme()), {
        keys: "T",
      }),
      iconButton("qr", QR_CODE.open, this.showQrCode, { keys: "Q", kind: "qr" }),
      present,
    ];
  }

  key(event: KeyboardEvent): boolean {
    const letter = letterOf(event);
    const mayPresent = !this.isEmbedded || document.fullscreenEnabled;
    if (letter === "f" && mayPresent) this.toggle();
    else if (event.key === "Escape" && this.isOn) this.escape();
    else if (this.isEmbedded) return false;
    else if (letter === "t") this.state.setTheme(otherTheme());
    else if (letter === "c") this.toggleCode();
    else if (letter === "e") this.openFields();
    else if (letter === "q" && this.isOn) this.showQrCode();
    else return false;
    return true;
  }

  private toggle(): void {
    this.isOn = !this.isOn;
    this.state.fields.isExpanded = false;
    wake();
    store("sessionStorage", "presenting", String(this.isOn));
    // Where full screen is missing or refused, as on an iPhone, the view just fills the window.
    if (this.isOn) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) void document.exitFullscreen();
    this.state.redraw();
  }

  /** In full screen the browser keeps this key, and all that the page sees is full screen's end. */
  private escape(): void {
    if (this.state.fields.isExpanded) leaveFields(this.state);
    else this.toggle();
  }

  private toggleFields(): void {
    if (this.state.fields.isExpanded) leaveFields(this.state);
    else this.openFields();
  }

  private openFields(): void {
    this.state.fields.isExpanded = true;
    this.state.redraw();
    // At once, or what the teacher types next would play the lesson.
    const field = document.querySelector<HTMLTextAreaElement>(".items textarea");
    field?.focus();
    field?.select();
  }

  private toggleCode(): void {
    this.code[this.isOn ? "inPresent" : "otherwise"] = !this.showsCode;
    this.state.redraw();
  }
}
