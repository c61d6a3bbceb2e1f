// Watch: the story of a run, from the question to the proof.

import type { Link } from "../../link.js";
import { range } from "../../math.js";
import type { Figure } from "../../picture/draw/shapes.js";
import type { Slide } from "../../picture/figures/figure-spec.js";
import {
  type FigureSpec,
  figureOf,
  slideOf,
  withHighlights,
} from "../../picture/figures/figure-spec.js";
import type { Viewport } from "../../picture/figures/viewport.js";
import { MOST_FLIGHTS } from "../../picture/flight-schedule.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { rowList } from "../../picture/row-list.js";
import type { Problem } from "../../problem/problem.js";
import { type Beat, STRETCHES } from "../../story/beat.js";
import { buildStory } from "../../story/build-story.js";
import type { Position } from "../../story/lesson/link-keys.js";
import type { LessonPart } from "../../story/lesson/parse.js";
import { partBeats } from "../../story/lesson/part-beats.js";
import { kindCounts, stepBeat } from "../../story/step-beat.js";
import { Story } from "../../story/story.js";
import { button } from "../../ui/buttons.js";
import type { Template } from "../../ui/html.js";
import { LINK_ERRORS } from "../../words/links.js";
import { PROOF_PANEL } from "../../words/proof.js";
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

  constructor(
    private readonly state: PageState,
    private readonly problem: Problem,
    readonly part?: LessonPart | undefined,
  ) {
    const whole = buildStory(problem);
    this.story = new Story(problem, part ? partBeats(problem, whole, part) : whole, part && whole);
    this.player = new Player(this.story, () => {
      this.lookAt = undefined;
      this.exploring = undefined;
      state.beatChanged();
    });
  }

  get slide(): Slide {
    return slideOf({ caption: this.player.beat.caption, spec: this.spec });
  }

  /** At the result, the names of the rows in each bin, if they have any. */
  get rowList(): Template {
    // The list stays through the proof, which would otherwise shift the bins.
    const isListed = ["result", ...STRETCHES.proof].includes(this.player.beat.topic);
    return isListed ? rowList(this.problem) : undefined;
  }

  get link(): Link {
    const { beat } = this.player;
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
    return {
      stage: (size) => this.stage({ ...size, purpose: "watch" }),
      caption: beat.caption,
      tone: beat.asks ? "asks" : undefined,
      action: hasResult && !isExploring ? explore : undefined,
      flight: this.lookAt ? 0 : player.flight,
      controls: transport(story, player, this.commands),
      side: isExploring ? proofPanel(state, problem, beat, show) : (rows ?? this.notes()),
      listsRows: rows !== undefined,
      inPlaceOfSide: isExploring ? boundButtons(problem, beat, show) : undefined,
    };
  }

  key(event: KeyboardEvent): boolean {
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
    const { beat, sweeping } = this.player;
    if (sweeping !== undefined) return stepBeat(this.problem, sweeping).spec;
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
    const moment = problem.recording.moment(
      topic === "separator" ? step - 1 : (player.sweeping ?? step),
    );
    if (asks) return withheld();
    if (topic === "idea")
      return [code(problem, { ...moment.step, phase: "initial" }), values(problem, moment)];
    const soFar = ["count", "discrepancy", "branch", "classify"].includes(moment.step.line);
    const hasPBin = kindCounts(problem).P > 0;
    const count = step - player.stepBefore > MOST_FLIGHTS ? 0 : step - player.stepBefore;
    const passed = range(count, step - count + 1).map((at) => problem.recording.moment(at).step);
    const position = looksAhead ? { ...moment.step, line: "loop" as const } : moment.step;
    return [code(problem, position, { soFar, hasPBin, passed }), values(problem, moment)];
  }

  private stage(viewport: Viewport): StageContent {
    const figure = figureOf(this.problem, this.spec, viewport);
    return { figure, overlay: this.overlay(figure, viewport) };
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
