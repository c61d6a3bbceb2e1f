// Present: only the stage, a large caption and the phase bar, in full screen where that is allowed.
import { html, nothing } from "lit-html";
import { button, iconButton } from "../stage/buttons.js";

export class Presenter {
  private isOn = false;
  private showsCode = false;

  constructor(private readonly redraw: () => void) {
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement && this.isOn) this.toggle();
    });
  }

  get classes(): string {
    return this.isOn ? `presenting ${this.showsCode ? "with-code" : ""}` : "";
  }

  buttons(): unknown {
    const label = this.isOn ? "Stop presenting" : "Present";
    return html`${this.isOn ? button("Code", () => this.toggleCode(), { pressed: this.showsCode, keys: "Pseudocode (C)" }) : nothing}
      ${iconButton(this.isOn ? "close" : "present", label, () => this.toggle(), { keys: "F", kind: "present" })}`;
  }

  key({ key }: KeyboardEvent): boolean {
    if (/^f$/i.test(key) || (key === "Escape" && this.isOn)) this.toggle();
    else if (/^c$/i.test(key) && this.isOn) this.toggleCode();
    else return false;
    return true;
  }

  private toggle(): void {
    this.isOn = !this.isOn;
    // Where full screen is missing or refused, as on an iPhone, the view just fills the window.
    if (this.isOn) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) void document.exitFullscreen();
    this.redraw();
  }

  private toggleCode(): void {
    this.showsCode = !this.showsCode;
    this.redraw();
  }
}
