// Present: only the stage, a large caption and the chapters, in full screen where that is allowed.

import type { PageState } from "../modes/page-state.js";
import { button, iconButton } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { letterOf } from "../ui/key-press.js";
import { store, stored } from "../ui/storage.js";
import { otherTheme } from "../ui/theme.js";
import { SHELL } from "../words/controls.js";
import { QR_CODE } from "../words/share.js";

function isReload(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry?.type === "reload";
}

export class Presenter {
  /** A reload ends full screen, but not the presentation. */
  isOn = isReload() && stored("sessionStorage", "presenting") === "true";
  /** The code is beside the stage at first, but not in Present. */
  private readonly code = { inPresent: false, otherwise: true };

  constructor(
    private readonly state: PageState,
    private readonly showQrCode: () => void,
  ) {
    store("sessionStorage", "presenting", String(this.isOn));
    let isLeaving = false;
    addEventListener("pagehide", () => {
      isLeaving = true;
    });
    addEventListener("pageshow", () => {
      isLeaving = false;
    });
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement && this.isOn && !isLeaving) this.toggle();
    });
  }

  get showsCode(): boolean {
    return this.isOn ? this.code.inPresent : this.code.otherwise;
  }

  get classes(): string {
    return this.isOn ? `presenting ${this.showsCode ? "shows-code" : ""}` : "";
  }

  buttons(hasCode: boolean): Template {
    const label = this.isOn ? SHELL.stopPresenting : SHELL.present;
    const options = {
      pressed: this.showsCode,
      keys: SHELL.codeKeys,
      kind: hasCode || this.isOn ? "code-switch" : "code-switch idle",
    };
    const code = button(SHELL.code, () => this.toggleCode(), options);
    const fields = { pressed: this.state.fields.isExpanded, keys: SHELL.changeKeys };
    const whileOn = [
      button(SHELL.setUp, () => this.toggleFields(), fields),
      code,
      iconButton("theme", SHELL.theme(otherTheme()), () => this.state.setTheme(otherTheme()), {
        keys: "T",
      }),
      button(QR_CODE.open, this.showQrCode, { keys: QR_CODE.keys }),
    ];
    return html`${this.isOn ? whileOn : code}
      ${iconButton(this.isOn ? "close" : "present", label, () => this.toggle(), { keys: "F", kind: "present" })}`;
  }

  key(event: KeyboardEvent): boolean {
    const letter = letterOf(event);
    if (letter === "f" || (event.key === "Escape" && this.isOn)) this.toggle();
    else if (letter === "t") this.state.setTheme(otherTheme());
    else if (letter === "c") this.toggleCode();
    else if (letter === "e" && this.isOn) this.toggleFields();
    else if (letter === "q" && this.isOn) this.showQrCode();
    else return false;
    return true;
  }

  private toggle(): void {
    this.isOn = !this.isOn;
    this.state.fields.isExpanded = false;
    store("sessionStorage", "presenting", String(this.isOn));
    // Where full screen is missing or refused, as on an iPhone, the view just fills the window.
    if (this.isOn) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) void document.exitFullscreen();
    this.state.redraw();
  }

  private toggleFields(): void {
    this.state.fields.isExpanded = !this.state.fields.isExpanded;
    this.state.redraw();
    // At once, or what the teacher types next would play the lesson.
    document.querySelector<HTMLTextAreaElement>(".unfolded .items textarea")?.select();
  }

  private toggleCode(): void {
    this.code[this.isOn ? "inPresent" : "otherwise"] = !this.showsCode;
    this.state.redraw();
  }
}
