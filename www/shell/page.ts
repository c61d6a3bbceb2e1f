// Puts the page together, and draws all of it again whenever anything changes.
import { html, nothing, render } from "lit-html";
import type { Size } from "../figure/shapes.js";
import { figureSvg } from "../figure/svg.js";
import { acceptDrops } from "../input/files.js";
import { legend } from "../input/understood.js";
import { randomSeed } from "../problem/examples.js";
import { readLink, writeLink } from "../problem/link.js";
import { storyboard, worksheet } from "../share/paper.js";
import { ShareMenu } from "../share/share.js";
import { button } from "../stage/buttons.js";
import { contents } from "../stage/contents.js";
import type { Scene } from "../stage/mode.js";
import { plain, rich } from "../words/sentence.js";
import { Address } from "./address.js";
import { keysDialog, worksheetDialog } from "./dialogs.js";
import { header } from "./header.js";
import { listenForKeys, usesKeyboard } from "./keys.js";
import { Lesson } from "./lesson.js";
import { Presenter } from "./presenter.js";

export class Page {
  private readonly address = new Address();
  private readonly share = new ShareMenu(() => this.redraw());
  private readonly presenter = new Presenter(() => this.redraw());
  private readonly lesson = new Lesson({
    redraw: () => this.redraw(),
    leaving: () => this.address.mark(),
  });
  private room: Size = { width: 800, height: 450 };
  private isEmbedded = false;
  private showsKeys = false;
  private seed: number | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly paper: HTMLElement,
  ) {
    this.followAddress();
    this.measure();
    new ResizeObserver(() => this.measure()).observe(this.stage);
    addEventListener("hashchange", () => this.followAddress());
    addEventListener("beforeprint", () => this.preparePaper());
    addEventListener("afterprint", () => render(nothing, paper));
    listenForKeys((event) => this.key(event));
    acceptDrops(this.lesson);
  }

  private get stage(): HTMLElement {
    return this.root.querySelector("[data-stage]") as HTMLElement;
  }

  /** The address stays as it came until the user does something, so a mistyped one can be mended. */
  private followAddress(): void {
    const link = readLink(location.hash);
    this.address.forget();
    [this.isEmbedded, this.seed] = [link.embed === true, link.worksheet];
    this.lesson.follow(link);
    this.draw();
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (width === 0 || height === 0 || (width === this.room.width && height === this.room.height))
      return;
    this.room = { width, height };
    this.draw();
  }

  private redraw(): void {
    this.draw();
    // An embedded page shares its history with its host, and leaves it alone.
    if (!this.isEmbedded)
      this.address.set(writeLink({ ...this.lesson.link, worksheet: this.seed }));
  }

  private draw(): void {
    const { lesson, root, presenter } = this;
    const scene = lesson.mode.scene(this.room);
    const focused = document.activeElement;
    root.className = [lesson.modeName, this.isEmbedded ? "embedded" : "", presenter.classes].join(
      " ",
    );
    render(this.template(scene), root);
    lesson.flights.follow(this.stage, scene.figure, scene.flight);
    // When a question's controls give way to the next, the focus goes to those.
    if (focused === document.body || !focused?.isConnected) {
      const isOrphaned = focused !== document.body && usesKeyboard();
      const heirs = isOrphaned ? ".answer input, .target, .answer button" : ".answer input";
      root.querySelector<HTMLElement>(heirs)?.focus({ preventScroll: true });
    }
  }

  private template(scene: Scene): unknown {
    const { lesson, presenter } = this;
    const { problem } = lesson;
    const words = plain(scene.caption);
    return html`<div class="screen">
        ${this.isEmbedded ? html`<h1 class="unseen">Colored Bins</h1>` : header(lesson, this.shareMenu())}
        <main>
          ${this.inPlaceOfHeader()}
          <div class="stage" data-stage>
            ${figureSvg(scene.figure)}${scene.overlay}${scene.figure.picture && contents(problem, scene.figure.picture)}
          </div>
          <div class="caption" style="--letters:${words.length}"><p data-caption>${rich(scene.caption)}</p></div>
          <p class="unseen" role="status" data-spoken>${scene.spoken ?? words}</p>
          <div class="controls">
            ${scene.controls}
            <div class="extras">
              ${presenter.buttons()}
              ${button(html`<span aria-hidden="true">?</span><span class="unseen">Keys</span>`, () => this.showKeys(true), { kind: "icon-button help", keys: "Keys (?)" })}
            </div>
          </div>
        </main>
      </div>
      <aside aria-label="Notes" tabindex="0">${scene.side}</aside>
      ${this.showsKeys ? keysDialog(() => this.showKeys(false)) : nothing}
      ${this.seed === undefined ? nothing : worksheetDialog(this.seed, (seed) => this.setSeed(seed))}`;
  }

  /** What the header would have said, for the views that have none. */
  private inPlaceOfHeader(): unknown {
    const { fault, problem } = this.lesson;
    if (this.isEmbedded && fault) return html`<p class="legend fault" role="alert">${fault}</p>`;
    const needsLegend = problem.swatches.some(({ short, label }) => short !== label);
    return needsLegend ? html`<p class="legend">${legend(problem)}</p>` : nothing;
  }

  private shareMenu(): unknown {
    const { lesson } = this;
    const { player, marks } = lesson.watch;
    return this.share.template({
      problem: lesson.problem,
      step: player.step,
      marks,
      link: () => lesson.link,
      openWorksheet: () => this.setSeed(randomSeed()),
    });
  }

  private showKeys(shows: boolean): void {
    this.showsKeys = shows;
    this.draw();
  }

  private setSeed(seed: number | undefined): void {
    this.seed = seed;
    this.redraw();
  }

  private preparePaper(): void {
    render(
      this.seed === undefined ? storyboard(this.lesson.problem) : worksheet(this.seed),
      this.paper,
    );
  }

  private key(event: KeyboardEvent): boolean {
    if (event.key === "?") this.showKeys(true);
    return (
      event.key === "?" ||
      this.lesson.mode.key(event) ||
      (!this.isEmbedded && this.presenter.key(event))
    );
  }
}
