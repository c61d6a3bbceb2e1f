// Pack it yourself: the student moves the squares, and Rust says what is legal and what is best.
import { html } from "lit-html";
import type { Board, Spot } from "../../pkg/colored_bins.js";
import { boardFigure } from "../figure/board-figure.js";
import { FINGER, type Target } from "../figure/drawing.js";
import type { Size } from "../figure/shapes.js";
import { type Problem, spanOf } from "../problem/problem.js";
import { button } from "../stage/buttons.js";
import { hand, isSameSpot } from "../stage/hand.js";
import type { Host, Mode, Scene } from "../stage/mode.js";
import { brokenRule, verdict } from "../words/rules.js";
import { type Sentence, say, terms } from "../words/sentence.js";

const EMPTY: Board = { bins: [] };
const FEWEST_OFFERED = 6;
const FLIGHT_MS = 340;

export class Pack implements Mode {
  private board = EMPTY;
  private past: Board[] = [];
  private future: Board[] = [];
  private held: Target | undefined;
  private refusal: Sentence | undefined;

  constructor(
    private readonly host: Host,
    private readonly problem: Problem,
  ) {}

  /** The packing as a link carries it. */
  get link(): string {
    return this.problem.recording.boardToLink(this.board);
  }

  /** @throws if the link's packing is not made of these items */
  set link(link: string) {
    if (link !== this.link) this.remember(this.problem.recording.boardFromLink(link));
  }

  scene(room: Size): Scene {
    const { host, problem, board, held } = this;
    const assessment = problem.recording.assess(board);
    const violation = assessment.kind === "illegal" ? assessment.violation : undefined;
    // So many that their number is no hint, and one more whenever they are all in use.
    const inUse = board.bins.length + Number(assessment.kind === "unfinished");
    const figure = boardFigure(problem, board, room, {
      places: Math.max(FEWEST_OFFERED, 2 * Math.ceil(problem.initialBins / 2), inUse),
      tallest: problem.tallest,
      leastPitch: FINGER,
      held: held?.spot,
      faulty: violation && "bin" in violation ? violation.bin : undefined,
    });
    return {
      figure,
      caption:
        this.refusal ??
        (held
          ? say`Now choose where it goes: a bin, or back to the tray.`
          : verdict(problem, assessment)),
      flight: FLIGHT_MS,
      overlay: hand(host, problem, figure, {
        offers: () => true,
        isChosen: (spot) => isSameSpot(held?.spot, spot),
        tap: (target) => this.tap(target),
        drop: (from, to) => this.move(from, to),
      }),
      controls: this.actions(),
      side: this.rules(),
    };
  }

  key({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const shortcut = ctrlKey || metaKey ? key.toLowerCase() : "";
    if (key === "Escape" && this.held) this.settle();
    else if (shortcut === "y" || (shortcut === "z" && shiftKey))
      this.travel(this.future, this.past);
    else if (shortcut === "z") this.travel(this.past, this.future);
    else return false;
    return true;
  }

  rest(): void {
    [this.held, this.refusal] = [undefined, undefined];
  }

  private settle(held?: Target, refusal?: Sentence): void {
    [this.held, this.refusal] = [held, refusal];
    this.host.redraw();
  }

  private remember(board: Board): void {
    this.past.push(this.board);
    [this.board, this.future] = [board, []];
  }

  private travel(from: Board[], to: Board[]): void {
    const board = from.pop();
    if (board) to.push(this.board);
    this.board = board ?? this.board;
    this.settle();
  }

  private tap(target: Target): void {
    const { held } = this;
    if (held && isSameSpot(held.spot, target.spot)) {
      this.settle();
    } else if (!held || ("tray" in held.spot && "tray" in target.spot)) {
      this.settle(target.top ? target : undefined);
    } else if (!this.move(held.spot, target.spot) && held.top) {
      this.host.flights.bounce(held.top, [target.x + target.width / 2, target.y]);
    }
  }

  /** Returns whether the move was legal. */
  private move(from: Spot, to: Spot): boolean {
    const outcome = this.problem.recording.tryMove(this.board, from, to);
    if ("board" in outcome && !("tray" in from && "tray" in to)) this.remember(outcome.board);
    this.settle(
      undefined,
      "refused" in outcome ? brokenRule(this.problem, outcome.refused) : undefined,
    );
    return "board" in outcome;
  }

  private actions(): unknown {
    const { problem, past, future, board } = this;
    const startFrom = (start: Board) => (): void => {
      this.remember(start);
      this.settle();
    };
    const sorting = spanOf(problem, "condense")?.first;
    return html`<div class="answer">
      ${button("Undo", () => this.travel(past, future), { idle: past.length === 0, keys: "Ctrl+Z" })}
      ${button("Redo", () => this.travel(future, past), { idle: future.length === 0, keys: "Ctrl+Y" })}
      ${button("Start over", startFrom(EMPTY), { idle: board.bins.length === 0 })}
      ${sorting && button("Condense it yourself", startFrom(problem.recording.boardAt(sorting)))}
    </div>`;
  }

  private rules(): unknown {
    const { L } = terms(this.problem);
    return html`<section class="rules">
      <h2>Pack it yourself</h2>
      <ul>
        <li>${Number.isFinite(this.problem.limit) ? `A bin holds at most ${L}.` : "A bin has no limit."}</li>
        <li>Neighbors in a bin differ in color.</li>
        <li>Only a bin’s top item can move.</li>
        <li>The fewer bins, the better.</li>
      </ul>
      <p>To hand it in, copy the link from Share. Your packing is in it.</p>
    </section>`;
  }
}
