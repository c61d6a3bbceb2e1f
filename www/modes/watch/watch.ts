// Plays a story: in Run the algorithm alone, and in Explain all from the question to the proof.

import type { Link } from "../../link.js";
import { prefersStills } from "../../picture/animation/flights.js";
import { endOf } from "../../picture/animation/timing.js";
import type { Figure } from "../../picture/draw/shapes.js";
import type { Slide } from "../../picture/figures/figure-spec.js";
import {
  type FigureSpec,
  figureOf,
  slideOf,
  withHighlights,
} from "../../picture/figures/figure-spec.js";
import type { Viewport } from "../../picture/figures/viewport.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { rowList } from "../../picture/row-list.js";
import type { Problem } from "../../problem/problem.js";
import { type Beat, STRETCHES } from "../../story/beat.js";
import { buildStory } from "../../story/build-story.js";
import type { Position } from "../../story/lesson/link-keys.js";
import type { LessonPart } from "../../story/lesson/parse.js";
import { partBeats } from "../../story/lesson/part-beats.js";
import { canFly, passingSpec, routeTo } from "../../story/route.js";
import { RunStory } from "../../story/run-story.js";
import { kindCounts } from "../../story/step-beat.js";
import { Story } from "../../story/story.js";
import { button } from "../../ui/buttons.js";
import type { Template } from "../../ui/html.js";
import { letterOf } from "../../ui/key-press.js";
import { LINK_ERRORS } from "../../words/links.js";
import { PROOF_PANEL } from "../../words/proof.js";
import { phase, RUN } from "../../words/run.js";
import type { Mode, Screen, StageContent } from "../mode.js";
import type { PageState } from "../page-state.js";
import { code, withheld } from "../pseudocode.js";
import { overview } from "./overview.js";
import { Player } from "./player.js";
import { boundButtons, proofPanel } from "./proof-panel.js";
import { type Commands, commandFor, commands, transport } from "./transport.js";
import { values } from "./values.js";

export class Watch implements Mode {
  readonly story: Story;
  readonly player: Player;
  private lookAt: Viewpoint | undefined;
  /** The beat that was chosen in the panel beside the result. The panel stays open while it shows. */
  private exploring: Beat | undefined;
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
        this.exploring = undefined;
        state.beatChanged();
      },
    });
  }

  get slide(): Slide {
    return slideOf(
      this.player.place === this.player.beat
        ? { ...this.player.beat, spec: this.spec }
        : this.player.place,
    );
  }

  /** At the result, the names of the rows in each bin, if they have any. */
  get rowList(): Template {
    // The list stays through the proof, which would otherwise shift the bins.
    const { topic, chapter } = this.player.beat;
    const isListed = chapter === "result" || ["result", ...STRETCHES.proof].includes(topic);
    return isListed ? rowList(this.problem) : undefined;
  }

  get link(): Link {
    const beat = this.player.place;
    const isStart = beat.step === 0 && (!this.part || beat === this.story.first);
    const step = beat.step === this.problem.lastStep ? "end" : beat.step;
    return { step: isStart ? undefined : step, show: beat.show, look: this.lookAt };
  }

  /** The nearest that the story has to the beat that a link names. */
  beatAt({ step, show }: Position): Beat {
    const { story, problem } = this;
    if (step === undefined && show === undefined) return story.first;
    const reached = step === "end" ? problem.lastStep : Math.min(step ?? 0, problem.lastStep);
    return (show && story.named(reached, show)) || story.at(reached);
  }

  applyLink({ step, show, look }: Link): string[] {
    const { lastStep } = this.problem;
    this.deactivate();
    this.player.beat = this.beatAt({ step, show });
    this.lookAt = look;
    if (typeof step === "number" && step > lastStep)
      return [LINK_ERRORS.noSuchStep(step, lastStep)];
    // A lesson may have been rewritten since the link was made.
    const isFound = show === this.player.beat.show || show === undefined || this.part;
    return isFound ? [] : [LINK_ERRORS.noSuchBeat(show)];
  }

  screen(): Screen {
    const { state, problem, story, player, part } = this;
    const { beat } = player;
    const show = (name = "explore"): void => {
      const wanted = story.named(problem.lastStep, name) ?? beat;
      player.go(wanted, "glide");
      this.exploring = wanted;
      state.redraw();
    };
    const hasResult = beat.step === problem.lastStep && problem.itemCount > 0 && !part;
    const isExploring = hasResult && (beat.topic === "extra" || beat === this.exploring);
    const rows = isExploring ? undefined : this.rowList;
    const explore = button(PROOF_PANEL.open, () => show(beat.show), {
      kind: beat === story.last ? "explore primary" : "explore",
    });
    const why = button(RUN.why, () => state.showProof(), { kind: "primary" });
    const isRunning = player.isPlaying && beat.topic === "run" && beat.step > 0;
    const isPassing = isRunning && (player.progress !== undefined || !beat.rest);
    const isTeachers = /^(ask|say)/.test(beat.show ?? "");
    return {
      stage: (size) => this.stage({ ...size, purpose: "watch" }),
      caption: (isPassing && beat.meanwhile) || beat.caption,
      spoken: isRunning
        ? (beat.meanwhile ?? phase(problem, problem.recording.moment(beat.step)))
        : undefined,
      hidesCaption: state.preferences.hidesCaptions && beat.step > 0 && !isTeachers,
      isPlaying: player.isPlaying,
      tone: beat.asks ? "asks" : undefined,
      action: hasResult && !isExploring ? (this.isRun ? why : explore) : undefined,
      flight: this.lookAt ? 0 : player.flight,
      controls: transport(story, player, this.commands, state),
      side: isExploring ? proofPanel(state, problem, beat, show) : (rows ?? this.notes()),
      listsRows: rows !== undefined,
      inPlaceOfSide: isExploring ? boundButtons(problem, beat, show) : undefined,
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

  private get spec(): FigureSpec {
    const { beat, progress, landed } = this.player;
    if (progress?.isFlown === false) return passingSpec(this.problem, landed);
    return withHighlights(beat.spec, { lookAt: this.lookAt });
  }

  private get commands(): Commands {
    const { story, player, state } = this;
    return commands(story, player, { before: state.beyondStory(-1), after: state.beyondStory(1) });
  }

  /** The question, the result and the proof stand alone. Between them, the pseudocode grows. */
  private notes(): Template {
    const { problem, player } = this;
    const { topic, step, looksAhead, asks } = player.beat;
    if (step === 0 || step === problem.lastStep) return undefined;
    // Separators come before D is named, and the idea of Condense before its own lines.
    const moment = problem.recording.moment(topic === "separator" ? step - 1 : player.landed);
    if (asks) return withheld();
    if (topic === "idea")
      return [code(problem, { ...moment.step, phase: "initial" }), values(problem, moment)];
    const soFar = ["count", "discrepancy", "branch", "classify"].includes(moment.step.line);
    const hasPBin = kindCounts(problem).P > 0;
    const position =
      player.latest?.step ?? (looksAhead ? { ...moment.step, line: "loop" as const } : moment.step);
    return [
      code(problem, position, { soFar: soFar && topic !== "run" && !player.progress, hasPBin }),
      values(problem, moment),
    ];
  }

  private stage(viewport: Viewport): StageContent {
    const { problem, player } = this;
    const { beat, progress } = player;
    const { width, height, panelWidth } = viewport;
    const swept = progress?.isFlown === false && player.landed;
    const key = [beat, swept, this.lookAt, width, height, panelWidth];
    if (!this.drawn?.key.every((part, at) => part === key[at])) {
      this.drawn = { key, viewport, figure: figureOf(problem, this.spec, viewport) };
    }
    const { figure } = this.drawn;
    const route =
      progress?.isFlown &&
      (() => {
        const { travelled } = progress;
        const toCome = progress.steps.filter((one) => travelled <= 0 || endOf(one) > travelled);
        const first = travelled > 0 ? player.landed : progress.first;
        const draw = (spec: FigureSpec): Figure => figureOf(problem, spec, viewport);
        return { ...routeTo(problem, beat, first, toCome, draw), travelled };
      });
    return { figure, route: route || undefined, overlay: this.overlay(figure, viewport) };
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
