// Pack it yourself: the student moves the squares, and Rust says what is legal and what is best.

import type { Hint, Spot } from "../../../pkg/colored_bins.js";
import type { Link } from "../../link.js";
import { clamp } from "../../math.js";
import type { Effect } from "../../picture/animation/change.js";
import type { Figure } from "../../picture/draw/shapes.js";
import { type BoardHighlights, boardFigure, contentsOf } from "../../picture/figures/board.js";
import type { Slide } from "../../picture/figures/figure-spec.js";
import type { Size } from "../../picture/layout/geometry.js";
import { messageOf, type Problem } from "../../problem/problem.js";
import { button } from "../../ui/buttons.js";
import type { Template } from "../../ui/html.js";
import { letterOf } from "../../ui/key-press.js";
import * as words from "../../words/exercises.js";
import { PACK } from "../../words/exercises.js";
import { theProblem } from "../../words/headings.js";
import type { Sentence } from "../../words/sentence.js";
import type { ExerciseMode, Screen, StageContent } from "../mode.js";
import type { PageState } from "../page-state.js";
import { isSameSpot, targetButtons } from "../targets.js";
import { type Advice, hintedBin, hintIdea, hintMove, verdict } from "./advice.js";
import { controls, reach } from "./controls.js";
import { bounce, celebrate } from "./effects.js";
import { readPacking, writePacking } from "./given.js";
import { Moves } from "./moves.js";
import {
  afterMove,
  chosenBin,
  colorOfKey,
  firstEmpty,
  leftOf,
  NONE,
  type Selection,
  tapped,
} from "./selection.js";

/** The same for every problem, so that neither is a hint. More come as they are used. */
const BINS_OFFERED = 8;
const SLOTS_OFFERED = 8;
const GLIDE_MS = 650;

export class Pack implements ExerciseMode {
  private readonly moves: Moves;
  private selection = NONE;
  /** The hint on the stage, and how much of it is told. */
  private hinted: { hint: Hint; tells: "idea" | "move" } | undefined;
  /** What is said of the last tap, in place of the verdict. */
  private remark: Sentence | undefined;

  constructor(
    private readonly state: PageState,
    private readonly problem: Problem,
  ) {
    this.moves = new Moves(problem);
  }

  get work(): string {
    return writePacking(this.problem, this.moves.board, this.moves.isGiven);
  }

  get link(): Link {
    return { packing: this.work, coach: this.state.isCoached };
  }

  get slide(): Slide {
    return this.slideOf(this.advice);
  }

  private slideOf({ caption, highlights = {}, places = 0 }: Advice): Slide {
    const { selection } = this;
    const { isCoached } = this.state;
    const { board } = this.moves;
    const held = selection.kind === "holding" ? selection.spot : undefined;
    const bins: BoardHighlights["bins"] = (bin) => {
      const style = highlights.bins?.(bin);
      const isMarked = selection.kind === "filling" && selection.bin === bin.place;
      const outline = style?.outline ?? (isMarked ? "accent" : undefined);
      return { ...style, outline, held: isSameSpot(held, { bin: bin.place }) };
    };
    const all: BoardHighlights = {
      ...highlights,
      bins,
      tray: isCoached ? "withRoomOutside" : "plain",
      pile: highlights.pile ?? (held && "tray" in held ? held.tray : undefined),
      leastSlots: Math.max(
        highlights.leastSlots ?? 0,
        Math.min(this.problem.limit, SLOTS_OFFERED) - 1,
      ),
    };
    const title = highlights.isFinished ? PACK.optimal(this.problem.finalBins) : PACK.title;
    return {
      heading: { title, detail: theProblem(this.problem) },
      caption: this.remark ?? caption,
      draw: (problem, viewport) =>
        boardFigure(
          problem,
          contentsOf(problem, board, Math.max(places, this.places)),
          viewport,
          all,
        ),
    };
  }

  setWork(packing: string): string | undefined {
    this.deactivate();
    try {
      const { board, isGiven } = readPacking(this.problem, packing);
      if (packing !== this.work) this.moves.resume(board, isGiven);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  screen(): Screen {
    const { state, problem, moves, advice } = this;
    const { heading, caption, draw } = this.slideOf(advice);
    const stage = (size: Size): StageContent => {
      const figure = draw(problem, { ...size, purpose: "exercise" });
      return { figure, overlay: this.targets(figure) };
    };
    return {
      stage,
      heading,
      status: state.isCoached ? reach(problem, moves) : undefined,
      caption,
      action: this.captionButton(advice),
      controls: controls(problem, moves, this.state.isCoached, {
        moveInHistory: (by) => this.moveInHistory(by),
        setUp: (board) => this.change(() => moves.setUp(board)),
        hint: this.isWon ? undefined : () => this.hint(),
        toggleCoach: () =>
          this.change(() => {
            this.state.isCoached = !this.state.isCoached;
          }),
        openCheck: () => state.page.openCheck(),
        handIn: () => state.page.handIn(),
      }),
    };
  }

  key(event: KeyboardEvent): boolean {
    const { moves, selection } = this;
    if (event.ctrlKey || event.metaKey) {
      this.moveInHistory(letterOf(event) === "y" || event.shiftKey ? 1 : -1);
      return true;
    }
    const color = colorOfKey(this.problem, event);
    const shift = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const bin = chosenBin(selection) ?? firstEmpty(moves.board);
    if (color !== undefined) {
      this.selection = { kind: "filling", bin };
      this.tap({ tray: color });
    } else if (shift) {
      const next = clamp(bin + shift, 0, this.places - 1);
      if (next === bin && selection.kind === "filling") return false;
      this.mark(next);
    } else if (event.key === " ") this.mark(firstEmpty(moves.board));
    else if (event.key === "Backspace") this.moveInHistory(-1);
    else if (event.key === "Escape" && selection !== NONE) this.select(NONE);
    else return false;
    return true;
  }

  get isIdle(): boolean {
    return this.selection.kind === "none";
  }

  deactivate(): void {
    this.selection = NONE;
    this.remark = undefined;
    this.hinted = undefined;
  }

  /** How many bins are offered. One more comes when none is empty. */
  private get places(): number {
    const { board } = this.moves;
    const isUnfinished = this.problem.recording.assess(board).kind === "unfinished";
    return Math.max(BINS_OFFERED, board.bins.length, isUnfinished ? firstEmpty(board) + 1 : 0);
  }

  private get isWon(): boolean {
    const assessment = this.problem.recording.assess(this.moves.board);
    return assessment.kind === "packed" && assessment.spare === 0;
  }

  private get advice(): Advice {
    const { problem, moves, hinted } = this;
    if (!hinted) return verdict(problem, moves, this.state.isCoached);
    const { hint, tells } = hinted;
    return tells === "idea" ? hintIdea(problem, hint) : hintMove(problem, moves.board, hint);
  }

  private targets(figure: Figure): Template {
    const { selection } = this;
    const held = selection.kind === "holding" ? selection.spot : undefined;
    const chosen = selection.kind === "filling" ? selection : held;
    return targetButtons(this.state, this.problem, figure, {
      offers: () => true,
      isChosen: (spot) => isSameSpot(chosen, spot),
      tap: ({ spot }) => this.tap(spot),
      drop: (from, to) => this.move(from, to, NONE),
    });
  }

  private captionButton({ costly }: Advice): Template {
    const { hinted, selection } = this;
    const primary = (label: string, act: () => void) => button(label, act, { kind: "primary" });
    if (hinted)
      return primary(hinted.tells === "idea" ? PACK.showMove : PACK.makeMove, () => this.hint());
    // As a destination, the tray ignores its color.
    if (selection.kind === "holding" && "bin" in selection.spot)
      return button(PACK.toTray, () => this.move(selection.spot, { tray: 0 }, NONE));
    if (this.isWon) return primary(PACK.proof, () => this.state.showProof());
    if (!costly) return undefined;
    const label = costly.ago === 0 ? PACK.takeBack : PACK.goBack(costly.move.number);
    return primary(label, () => this.moveInHistory(-1 - costly.ago));
  }

  private select(selection: Selection, remark?: Sentence, effect?: Effect): void {
    this.selection = selection;
    this.remark = remark;
    this.hinted = undefined;
    this.state.redraw({ kind: "glide", ms: GLIDE_MS, effect });
  }

  /** A change to the board as a whole. The bin being filled stays marked. */
  private change(act: () => void): void {
    act();
    const { selection } = this;
    this.select(selection.kind === "filling" && selection.bin < this.places ? selection : NONE);
  }

  private moveInHistory(by: number): void {
    const { state, problem, moves } = this;
    this.change(() =>
      state.page.announce(words.movedInHistory(problem, by, moves.moveInHistory(by))),
    );
  }

  private mark(bin: number): void {
    this.state.page.announce(words.filling(bin));
    this.select({ kind: "filling", bin });
  }

  /** First the idea, then the move, and then it makes the move. */
  private hint(): void {
    const { hinted } = this;
    const hint = hinted?.hint ?? this.problem.recording.hint(this.moves.board);
    if (!hint) return;
    if (hinted?.tells === "move") {
      return void this.move(hint.from, hint.to, "tray" in hint.from ? this.selection : NONE);
    }
    const tells = hinted ? "move" : "idea";
    // The bin that the hint outlines looks chosen, so it is.
    const bin = hintedBin(hint, tells);
    const kept = tells === "idea" && this.selection.kind === "filling" ? this.selection : NONE;
    this.deactivate();
    this.selection = bin === undefined ? kept : { kind: "filling", bin };
    this.hinted = { hint, tells };
    this.state.redraw({ kind: "glide", ms: GLIDE_MS });
  }

  private tap(spot: Spot): void {
    const { problem, moves } = this;
    if ("tray" in spot && leftOf(problem, moves.board, spot.tray) === 0)
      return void this.refuse(words.noneLeft(problem, spot.tray), this.selection);
    const { selection, move } = tapped(problem, moves.board, this.selection, spot);
    if (!move) this.select(selection, this.prompt(selection));
    else this.move(move.from, move.to, selection, bounce(move.from, move.to));
  }

  private prompt(selection: Selection): Sentence | undefined {
    if (selection.kind === "none") return undefined;
    if (selection.kind === "filling") return words.filling(selection.bin);
    if ("tray" in selection.spot) return words.HOLDING_PILE;
    const { bin } = selection.spot;
    const { bins } = this.moves.board;
    const { limit, itemCount } = this.problem;
    return words.holding(bin, bins.flat().length < itemCount && (bins[bin]?.length ?? 0) < limit);
  }

  private refuse(reason: Sentence, selection: Selection, effect?: Effect): void {
    this.state.page.announce(reason);
    this.select(selection, reason, effect);
  }

  private move(from: Spot, to: Spot, selection: Selection, ifRefused?: Effect): void {
    const { state, problem, moves } = this;
    const violation = moves.play(from, to);
    if (violation) {
      const kept = selection.kind === "filling" ? selection : NONE;
      return void this.refuse(words.brokenRule(problem, violation), kept, ifRefused);
    }
    const next = afterMove(problem, moves.board, selection, from);
    if (moves.last) state.page.announce(words.played(problem, moves.last));
    const hasMovedOn = next.kind === "filling" && !isSameSpot(next, to);
    if (hasMovedOn) state.page.announce(words.filling(next.bin));
    this.select(next, undefined, this.isWon ? celebrate : undefined);
  }
}
