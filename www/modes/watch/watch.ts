// Plays a story: in Run the algorithm alone, and in Explain all from the question to the proof.

import { prefersStills } from "../../picture/animation/flights.js";
import { endOf } from "../../picture/animation/timing.js";
import type { Figure } from "../../picture/draw/shapes.js";
import {
  type FigureSpec,
  figureOf,
  type Slide,
  withHighlights,
} from "../../picture/figures/figure-spec.js";
import type { Viewport } from "../../picture/figures/viewport.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { rowList } from "../../picture/row-list.js";
import type { Problem } from "../../problem/problem.js";
import { type Beat, chapterOf } from "../../story/beat.js";
import { buildStory } from "../../story/build-story.js";
import { beatSlide, headingOf, withHeading } from "../../story/heading.js";
import type { LessonPart } from "../../story/lesson/parse.js";
import { partBeats } from "../../story/lesson/part-beats.js";
import { type Position, packedStep, positionAt } from "../../story/position.js";
import { canFly, passingSpec, routeTo } from "../../story/route.js";
import { RunStory } from "../../story/run-story.js";
import { Story } from "../../story/story.js";
import { nextRuns } from "../../story/trace.js";
import { compared, type Origin } from "../../story/what-if.js";
import { button } from "../../ui/buttons.js";
import type { Template } from "../../ui/html.js";
import { letterOf } from "../../ui/key-press.js";
import { LINK_ERRORS } from "../../words/links.js";
import { BOUNDS_PANEL } from "../../words/proof.js";
import { phase, RUN } from "../../words/run.js";
import type { Mode, Screen, StageContent } from "../mode.js";
import type { PageState } from "../page-state.js";
import { boundsPanel } from "./bounds-panel.js";
import { counters } from "./counters.js";
import { notes } from "./notes.js";
import { overview } from "./overview.js";
import { Player, type Progress } from "./player.js";
import { type Commands, commandFor, commands, transport } from "./transport.js";

/** For the picture to go from the packing before a change to the one after it. */
const CHANGE_MS = 1100;

export class Watch implements Mode {
  readonly story: Story;
  readonly player: Player;
  private lookAt: Viewpoint | undefined;
  /** The story's beat, as it is shown just after the problem has been changed. */
  private changed: Beat | undefined;
  /** The stage as it was last drawn. A figure is kept, since Play redraws the page at every step. */
  private drawn: { key: unknown[]; viewport: Viewport; figure: Figure } | undefined;

  /** @param isRun it is Run, and so no part of a lesson */
  constructor(
    private readonly state: PageState,
    private readonly problem: Problem,
    readonly isRun: boolean,
    readonly part?: LessonPart | undefined,
  ) {
    const whole = isRun ? [] : buildStory(problem);
    this.story = isRun
      ? new RunStory(problem)
      : new Story(problem, part ? partBeats(problem, whole, part) : whole, part && whole);
    this.player = new Player(problem, this.story, {
      speed: () => state.preferences.speed,
      canFly: (from, to) =>
        !prefersStills() && !!this.drawn && canFly(problem, this.drawn.viewport, from, to),
      travelled: () => state.flights.travelled,
      progressed: () => state.redraw(),
      beatChanged: () => {
        this.lookAt = undefined;
        this.changed = undefined;
        state.beatChanged();
      },
    });
  }

  get slide(): Slide {
    const { place, beat } = this.player;
    return beatSlide(this.problem, place === beat ? { ...this.beat, spec: this.spec } : place);
  }

  /** At the result, the names of the rows in each bin, if they have any. */
  get rowList(): Template {
    // The list stays through the proof, which would otherwise shift the bins.
    const { beat } = this;
    const isListed = beat.topic !== "extra" && ["result", "proof"].includes(chapterOf(beat));
    return isListed ? rowList(this.problem) : undefined;
  }

  get position(): Position {
    const beat = this.player.place;
    const isStart = beat.step === 0 && (!this.part || beat === this.story.first);
    const step = beat.step === this.problem.lastStep ? "end" : beat.step;
    return { step: isStart ? undefined : step, show: beat.show, look: this.lookAt };
  }

  /** The nearest that the story has to a position. */
  beatAt({ step, show }: Position): Beat {
    const { story, problem } = this;
    if (step === undefined && show === undefined) return story.first;
    const reached = step === "end" ? problem.lastStep : Math.min(step ?? 0, problem.lastStep);
    return (show && story.named(reached, show)) || story.at(reached);
  }

  /** Goes as near as it can, and returns what is wrong with the position. It does not redraw. */
  goTo({ step, show, look }: Position): string[] {
    const { lastStep } = this.problem;
    this.deactivate();
    this.player.beat = this.beatAt({ step, show });
    this.lookAt = look;
    this.changed = undefined;
    if (typeof step === "number" && step > lastStep)
      return [LINK_ERRORS.noSuchStep(step, lastStep)];
    // A lesson may have been rewritten since the link was made.
    const isFound = show === this.player.beat.show || show === undefined || this.part;
    return isFound ? [] : [LINK_ERRORS.noSuchBeat(show)];
  }

  /**
   * Takes the place that the story had before its problem was changed, and shows the difference.
   * @param isHurried more changes are coming, so nothing flies
   */
  goOnFrom({ milestone, before }: Origin, isHurried: boolean): void {
    const { problem, player } = this;
    if (problem.itemCount === 0) return;
    this.goTo(positionAt(problem, milestone));
    player.flight = isHurried ? 0 : CHANGE_MS;
    const isOwnView =
      milestone.from === "result" && ![undefined, "explore"].includes(player.beat.show);
    if (before && !isOwnView) this.changed = compared(problem, player.beat, before);
  }

  screen(): Screen {
    const { state, problem, story, player, beat } = this;
    const isRunning = player.isPlaying && beat.isRun === true && beat.step > 0;
    const isPassing = isRunning && (player.progress !== undefined || !beat.rest);
    // The initial packing is told while it is held. The step after it can be too brief to be heard.
    const tellsPhase = isPassing || (isRunning && beat.step !== packedStep(problem));
    const isTeachers = /^(ask|say)/.test(beat.show ?? "");
    return {
      stage: (size) => this.stage({ ...size, purpose: "watch" }),
      heading: headingOf(problem, beat, player.landed),
      caption: (isPassing && beat.meanwhile) || beat.caption,
      spoken: tellsPhase
        ? (beat.meanwhile ?? phase(problem, problem.recording.moment(beat.step)))
        : withHeading(problem, beat),
      hidesCaption: state.preferences.hidesCaptions && beat.step > 0 && !isTeachers,
      isPlaying: player.isPlaying,
      tone: beat.asks ? "asks" : undefined,
      flight: this.lookAt ? 0 : player.flight,
      controls: transport(story, player, this.commands, state),
      ...notes(state, player, this.part ? undefined : (line) => this.goToLine(line)),
      ...(beat.step === problem.lastStep && this.besideResult()),
    };
  }

  key(event: KeyboardEvent): boolean {
    if (letterOf(event) === "h") {
      this.state.preferences.toggleCaptions();
      this.state.redraw();
      return true;
    }
    const command = commandFor(event, this.part !== undefined);
    const act = command && this.commands[command];
    act?.();
    // Past an end of the story a key means nothing here, so a slide deck may have it.
    return act !== undefined || command === "first" || command === "last";
  }

  deactivate(): void {
    this.player.stop();
    this.player.flight = 0;
  }

  private get beat(): Beat {
    return this.changed ?? this.player.beat;
  }

  private get spec(): FigureSpec {
    const { progress, landed } = this.player;
    if (progress?.isFlown === false) return passingSpec(this.problem, landed);
    return withHighlights(this.beat.spec, { lookAt: this.lookAt });
  }

  private get commands(): Commands {
    const { story, player, state } = this;
    return commands(story, player, { before: state.beyondStory(-1), after: state.beyondStory(1) });
  }

  /** After its last time, a line leads back to its first. */
  private goToLine(line: string): void {
    const { problem, player, story } = this;
    const from = player.place.step;
    const step = nextRuns(problem, from).get(line) ?? nextRuns(problem, 0).get(line) ?? from;
    player.go(story.at(step), step === from + 1 ? "glide" : "jump");
  }

  /** Run always has the bounds beside its result. Explain, which comes to them later, waits to be asked. */
  private besideResult(): Partial<Screen> {
    const { state, problem, story, player, beat, rowList } = this;
    const rows: Partial<Screen> = rowList ? { side: rowList, sideKind: "rows" } : {};
    if (this.part || problem.itemCount === 0) return rows;
    const show = (name = this.isRun ? "" : "explore"): void =>
      player.go(this.beatAt({ step: "end", show: name }), "glide");
    const isAsked = beat.topic === "extra" || beat.show === "explore";
    if (!this.isRun && !isAsked && !this.changed) {
      const kind = beat === story.last ? "explore primary" : "explore";
      return { ...rows, action: button(BOUNDS_PANEL.open, () => show(), { kind }) };
    }
    return {
      side: [
        counters(state),
        rowList,
        boundsPanel(state, problem, beat, show, isAsked && !this.isRun),
      ],
      sideKind: rowList ? "rows" : "bounds",
      action: this.isRun
        ? button(RUN.why, () => state.showProof(), { kind: "primary" })
        : undefined,
    };
  }

  private stage(viewport: Viewport): StageContent {
    const { problem, player } = this;
    const { progress } = player;
    const swept = progress?.isFlown === false && player.landed;
    const key = [this.beat, swept, this.lookAt, JSON.stringify(viewport)];
    if (!this.drawn?.key.every((part, at) => part === key[at])) {
      this.drawn = { key, viewport, figure: figureOf(problem, this.spec, viewport) };
    }
    const { figure } = this.drawn;
    const route = progress?.isFlown ? () => this.route(progress, viewport) : undefined;
    return { figure, route, overlay: this.overlay(figure, viewport) };
  }

  /** What is left of the way to the beat. */
  private route({ steps, first, travelled }: Progress, viewport: Viewport) {
    const { problem, player } = this;
    const toCome = steps.filter((one) => travelled <= 0 || endOf(one) > travelled);
    const draw = (spec: FigureSpec): Figure => figureOf(problem, spec, viewport);
    return {
      ...routeTo(
        problem,
        player.beat,
        travelled > 0 ? player.landed : first,
        toCome,
        draw,
        viewport.hasCode,
      ),
      travelled,
    };
  }

  private overlay({ contents }: Figure, viewport: Viewport): Template {
    const { problem, spec } = this;
    if (spec.kind !== "run") return undefined;
    const { step } = problem.recording.moment(spec.step);
    return overview(problem, viewport, step, contents, (viewpoint) => {
      this.player.stop();
      this.lookAt = viewpoint;
      this.state.redraw();
    });
  }
}
