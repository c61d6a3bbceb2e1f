// Puts the page together, and draws all of it again whenever anything changes.
import { noChange, nothing, render } from "lit-html";
import { acceptDrops } from "../input/files.js";
import { readLink } from "../link.js";
import type { Screen } from "../modes/mode.js";
import { type Change, CUT } from "../picture/animation/change.js";
import { forgetPicks } from "../problem/palette.js";
import { CoursePage } from "../share/hosts/course-page.js";
import { requestHeight } from "../share/hosts/frame-height.js";
import { followSlides, passKeyToDeck } from "../share/hosts/slide-deck.js";
import { HandIn } from "../share/marking/hand-in.js";
import { MarksDialog } from "../share/marking/marks-dialog.js";
import { QrCodeDialog } from "../share/qr-code.js";
import { ShareMenu } from "../share/share.js";
import { lessonStoryboard, stagePrint, storyboard } from "../share/storyboard.js";
import { WorksheetDialog } from "../share/worksheet-dialog.js";
import { button } from "../ui/buttons.js";
import { focusWhenKnown } from "../ui/focus.js";
import { isFramed } from "../ui/frame.js";
import { html, type Template } from "../ui/html.js";
import { sentenceHtml } from "../ui/sentence-html.js";
import { chooseTheme } from "../ui/theme.js";
import { PAPER, PRODUCT, SHELL, SPOKEN } from "../words/controls.js";
import { plain } from "../words/sentence.js";
import { Address } from "./address.js";
import { Announcer } from "./announcer.js";
import { CheckDialog } from "./check-dialog.js";
import { exercisesOf } from "./exercises.js";
import { header } from "./header.js";
import { headingRow } from "./heading.js";
import { helpDialog } from "./help.js";
import { fromAddress, toAddress } from "./history.js";
import { listenForKeys, usesKeyboard } from "./keys.js";
import { isFirstScreen, lessonBar, lessonButton } from "./lesson-bar.js";
import { lessonEditor } from "./lesson-editor.js";
import { Lessons } from "./lessons.js";
import { notice } from "./notice.js";
import { Presenter } from "./presenter.js";
import { Stage } from "./stage.js";
import { State } from "./state.js";
import { stageLinkOf } from "./state-link.js";
import { listenForSwipes } from "./swipes.js";
import { keepAwake } from "./wake-lock.js";

const ANSWER_FIELD = ".answer input";
/** Besides the caption, these are spoken whenever they change. */
const STANDING_NEWS = [
  ".lesson-bar option:checked",
  "[data-error]",
  "[data-understood]",
  "[data-notes]",
];
/** Where the focus goes when its control has gone. The first that is there takes it. */
const SUCCESSORS = [
  ".continue:not([aria-disabled=true])",
  ".targets:has(*)",
  ".answer:has(button)",
  ".what-if h2",
  "[data-caption]",
];

export class Page {
  private focusTimer: number | undefined;
  private readonly redraw = (): void => this.update();
  private readonly state: State = new State({
    redraw: (change) => this.update(change),
    redrawProgress: () => this.update(undefined, true),
    newHistoryEntry: () => this.address.requestNewEntry(),
    handIn: () => this.handIn.open(),
    openCheck: () => this.check.open(),
    announce: (sentence) => this.announcer.announce(plain(sentence)),
    beyondStory: (by) => this.lessons.beyondStory(by),
  });
  private readonly lessons: Lessons = new Lessons(this.state);
  private readonly announcer = new Announcer();
  private readonly address = new Address();
  private readonly presenter = new Presenter(this.state, () => this.qrCode.open());
  private readonly share = new ShareMenu(this.redraw);
  private readonly worksheet = new WorksheetDialog(this.redraw);
  private readonly marks = new MarksDialog(this.state, (hash) => this.openWork(hash));
  private readonly handIn = new HandIn(this.state, () => stageLinkOf(this.state));
  private readonly check = new CheckDialog(this.state, this.lessons);
  private readonly qrCode = new QrCodeDialog(this.state, () => stageLinkOf(this.state));
  private coursePage: CoursePage | undefined;
  private readonly stage: Stage;
  private standingNews: string[] = [];
  private showsHelp = false;
  private printsStoryboard = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly paper: HTMLElement,
  ) {
    this.stage = new Stage(this.state, root);
    this.loadAddress(true);
    new ResizeObserver(() => this.stage.measure() && this.draw()).observe(this.stage.element);
    addEventListener("hashchange", () => this.loadAddress());
    addEventListener("beforeprint", () => render(this.printout(), paper));
    addEventListener("afterprint", () => {
      this.printsStoryboard = false;
      render(nothing, this.paper);
    });
    listenForKeys((event) => this.key(event));
    listenForSwipes(this.stage.element, (key) => {
      if (this.presenter.isOn && this.state.mode.story)
        this.lessons.key(new KeyboardEvent("keydown", { key }));
    });
    acceptDrops(this.state, this.lessons);
    requestHeight(this.isEmbedded);
    followSlides(() => {
      this.state.mode.deactivate();
      this.update(CUT);
    });
  }

  private get isEmbedded(): boolean {
    return this.presenter.isEmbedded;
  }

  /** The address stays as it came until the user does something, so a typo can be corrected. */
  private loadAddress(isFirst = false): void {
    const { hash, wasSeen } = this.address.read();
    const link = fromAddress(hash, this.lessons.link);
    // Back and Forward go to another problem or place, and undo no choice of theme or color.
    const isReturn = wasSeen && !isFirst;
    if (!isReturn) {
      this.state.theme = link.theme;
      forgetPicks();
    }
    this.presenter.isEmbedded = link.embed === true;
    this.worksheet.seed = link.worksheet;
    this.lessons.applyLink(link);
    this.check.follow(link.check);
    this.state.clock.reset();
    this.draw(CUT);
    if (isReturn && !this.state.error) this.writeAddress();
    this.coursePage?.stop();
    const exercises = this.isEmbedded && isFramed ? exercisesOf(this.state, this.lessons) : [];
    this.coursePage = exercises.length > 0 ? new CoursePage(exercises, this.redraw) : undefined;
  }

  private openWork(hash: string): void {
    this.address.requestNewEntry();
    this.lessons.applyLink(readLink(hash));
    this.update(CUT);
  }

  /** @param isProgress only the squares have moved on, so the header and the address are left alone */
  private update(change?: Change, isProgress = false): void {
    if (change) this.state.clock.reset(change.kind === "route" ? change.startAt : 0);
    this.lessons.follow();
    this.draw(change, isProgress);
    if (isProgress) return;
    this.coursePage?.report();
    this.writeAddress();
  }

  private writeAddress(): void {
    // An embedded page shares its history with its host, and leaves it alone.
    if (this.isEmbedded) return;
    this.address.set(
      toAddress({
        ...this.lessons.link,
        worksheet: this.worksheet.linkedSeed,
        check: this.check.linked,
      }),
    );
  }

  private draw(change?: Change, isProgress = false): void {
    const { state, root } = this;
    chooseTheme(state.theme);
    const focused = document.activeElement;
    const field = root.querySelector(ANSWER_FIELD);
    const { className: classesBefore } = root;
    const { width, mapEms } = state.stageSize;
    const screen = this.drawAroundStage(isProgress);
    // The side panel comes and goes, which resizes the stage. Drawing for the new size at once, and
    // not on the resize event, lets the squares glide there.
    if (root.className !== classesBefore) this.stage.measure();
    if (state.stageSize.mapEms !== mapEms) this.drawAroundStage(isProgress);
    state.clock.speed = screen.speed ?? 1;
    const gainsPanel = classesBefore.includes("no-side") || state.stageSize.width < width;
    this.stage.draw(screen, change, gainsPanel && screen.side ? root.querySelector("aside") : null);
    keepAwake(screen.isPlaying === true || this.presenter.isOn);
    this.passFocus(focused, field);
    const textOf = (selector: string) => root.querySelector(selector)?.textContent?.trim() ?? "";
    if (!isProgress) this.standingNews = STANDING_NEWS.map(textOf);
    this.announcer.update([
      SPOKEN.about,
      ...this.standingNews,
      plain(screen.spoken ?? screen.caption),
    ]);
  }

  /**
   * When a screen's controls give way to the next, the focus goes to those: to their group rather
   * than to one answer, which a second Enter would give.
   */
  private passFocus(focused: Element | null, fieldBefore: Element | null): void {
    // A frame does not take the focus from its host.
    if (isFramed && !document.hasFocus()) return;
    const find = (selector: string) => this.root.querySelector<HTMLElement>(selector);
    const field = find(ANSWER_FIELD);
    const hasNewField = field && field !== fieldBefore;
    if (!hasNewField && !(focused?.isConnected === false && usesKeyboard())) return;
    const selectors = hasNewField ? [ANSWER_FIELD] : SUCCESSORS;
    // The screen before may still be waiting to pass the focus on.
    clearTimeout(this.focusTimer);
    this.focusTimer = focusWhenKnown(() => selectors.map(find).find((one) => one?.offsetParent));
  }

  private drawAroundStage(isProgress: boolean): Screen {
    const { state, root } = this;
    const screen = state.mode.screen();
    const { lesson, draft } = this.lessons;
    const isWriting = draft.text !== undefined && !this.isEmbedded && !this.presenter.isOn;
    if (screen.sideKind === "code" && !this.presenter.showsCode) screen.side = undefined;
    if (isWriting) screen.side = lessonEditor(state, this.lessons);
    const kind = isWriting ? "editor" : screen.sideKind;
    const classes = [
      state.modeName,
      screen.side ? `with-${kind}` : "no-side",
      this.presenter.isOn && "presenting",
      this.isEmbedded && "embedded",
      lesson && "in-lesson",
      state.preferences.showsFullListing && "full-listing",
    ];
    root.className = classes.filter(Boolean).join(" ");
    render(this.template(screen, isProgress), root);
    return screen;
  }

  private template(screen: Screen, isProgress: boolean): Template {
    const { state, presenter } = this;
    const { cameFrom } = state;
    const helpLabel = html`<span aria-hidden="true">?</span><span class="visually-hidden">${SHELL.keys}</span>`;
    const error = html`<p class="notice error" data-error>${state.error}</p>`;
    const credit = html`<p class="credit set-up">${PAPER.credit}</p>`;
    const beside: Template = [
      screen.status,
      isFirstScreen(state, this.lessons) ? credit : lessonBar(state, this.lessons, this.isEmbedded),
    ];
    // What scrolls must be in reach of the keyboard.
    const sideStop = screen.sideKind === "rows" ? 0 : nothing;
    return html`<p class="visually-hidden">${SPOKEN.about}</p>
        ${isProgress ? noChange : this.header()}
        <main>
          <div class="notices">
            ${this.isEmbedded && state.error ? error : nothing}${notice(this.lessons, presenter.isOn, this.coursePage)}
          </div>
          ${headingRow(screen.heading, beside)}
          <div class="stage ${state.isRefused ? "stale" : ""}" data-stage></div>
          <div class="caption ${screen.tone ?? ""} ${screen.hidesCaption ? "hidden" : ""}">
            <div class="words" style="--letters:${plain(screen.caption).length}">
              <h2 class="visually-hidden">${SPOKEN.caption}</h2>
              <p tabindex="-1" dir="auto" data-caption>${sentenceHtml(screen.caption)}</p>
            </div>
            <div class="actions">
              ${screen.action}${lessonButton(state, this.lessons)}${this.marks.backButton()}${this.check.backButton()}
              ${cameFrom && button(SHELL.backTo(cameFrom), () => state.switchTo(cameFrom))}
            </div>
          </div>
          <div class="controls">
            ${screen.controls}
            <div class="extras">
              ${presenter.buttons(screen.sideKind === "code")}
              ${button(helpLabel, () => this.showHelp(true), { kind: "icon-button help", keys: `${SHELL.keys} (?)` })}
            </div>
          </div>
          <aside aria-label=${SHELL.notes} tabindex=${sideStop}>${screen.side}</aside>
        </main>
      ${this.showsHelp ? helpDialog(() => this.showHelp(false)) : nothing}
      ${this.worksheet.template()}${this.marks.template()}${this.check.template()}${this.handIn.template()}${this.qrCode.template(this.lessons.part !== undefined)}`;
  }

  private header(): Template {
    if (this.isEmbedded) return html`<h1 class="visually-hidden">${PRODUCT}</h1>`;
    return header(this.state, this.lessons, this.shareMenu());
  }

  private shareMenu(): Template {
    const { state } = this;
    return this.share.template({
      problem: state.problem,
      isStale: state.isRefused,
      mode: state.mode,
      link: () => this.lessons.stageLink,
      mistake: this.lessons.draft.mistake?.message,
      openCode: () => this.qrCode.open(),
      printStoryboard: () => this.printStoryboard(),
      openWorksheet: () => this.worksheet.open(),
      openMarks: () => this.marks.open(),
      writeLesson: () => this.lessons.startWriting(),
    });
  }

  private showHelp(shows: boolean): void {
    this.showsHelp = shows;
    this.draw();
  }

  private printStoryboard(): void {
    this.printsStoryboard = true;
    print();
  }

  /** With nothing here, the screen is printed as it is, which is what fits an embed's frame. */
  private printout(): Template {
    const { problem, mode } = this.state;
    if (this.printsStoryboard) {
      const lesson = this.lessons.part && this.lessons.lesson;
      return lesson ? lessonStoryboard(lesson) : storyboard(problem, mode.story?.beats ?? []);
    }
    return (
      this.worksheet.paper ??
      (this.isEmbedded ? nothing : stagePrint(problem, mode.slide, mode.rowList))
    );
  }

  private key(event: KeyboardEvent): boolean {
    if (event.key === "?") this.showHelp(true);
    const isUsed = event.key === "?" || this.lessons.key(event) || this.presenter.key(event);
    if (!isUsed) passKeyToDeck(event);
    return isUsed;
  }
}
