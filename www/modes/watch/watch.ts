// Watch: the story of a run, from the question to the proof.

import type { Link } from "../../link.js";
import type { Figure } from "../../picture/draw/shapes.js";
import { contentsOf } from "../../picture/figures/board.js";
import type { Slide } from "../../picture/figures/figure-spec.js";
import {
  type FigureSpec,
  figureOf,
  slideOf,
  withHighlights,
} from "../../picture/figures/figure-spec.js";
import type { Viewport } from "../../picture/figures/viewport.js";
import type { Size } from "../../picture/layout/geometry.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { contentsList } from "../../picture/screen-reader.js";
import type { Problem } from "../../problem/problem.js";
import type { Beat } from "../../story/beat.js";
import { buildLessonPart, buildStory } from "../../story/build-story.js";
import { kindCounts, stepBeat } from "../../story/step-beat.js";
import { Story } from "../../story/story.js";
import { button } from "../../ui/buttons.js";
import type { Template } from "../../ui/html.js";
import { LABELS } from "../../words/labels.js";
import { LESSON, type LessonPart, lessonPart } from "../../words/lesson.js";
import { LINK_ERRORS } from "../../words/links.js";
import { PROOF_PANEL } from "../../words/proof.js";
import type { Mode, Screen } from "../mode.js";
import type { PageState } from "../page-state.js";
import { code } from "../pseudocode.js";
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
    this.story = new Story(problem, part ? buildLessonPart(problem, part) : buildStory(problem));
    this.player = new Player(this.story, () => {
      [this.lookAt, this.exploring] = [undefined, undefined];
      state.redraw();
    });
  }

  get slide(): Slide {
    return slideOf({ caption: this.player.beat.caption, spec: this.spec });
  }

  get link(): Link {
    const { step, show } = this.player.beat;
    const isEnd = step === this.problem.lastStep;
    return { lesson: this.part, step: isEnd ? "end" : step || undefined, show, look: this.lookAt };
  }

  applyLink({ step = 0, show, look }: Link): string[] {
    const { lastStep } = this.problem;
    const reached = step === "end" ? lastStep : Math.min(step, lastStep);
    const named = show === undefined ? undefined : this.story.named(reached, show);
    this.deactivate();
    this.player.beat = named ?? this.story.at(reached);
    this.lookAt = look;
    if (step !== "end" && step > lastStep) return [LINK_ERRORS.noSuchStep(step, lastStep)];
    return show && !named ? [LINK_ERRORS.noSuchBeat(show)] : [];
  }

  screen(size: Size): Screen {
    const { state, problem, story, player, part } = this;
    const { beat } = player;
    const viewport: Viewport = { ...size, purpose: "watch" };
    const figure = figureOf(problem, this.spec, viewport);
    const show = (name = "explore"): void => {
      const wanted = story.named(problem.lastStep, name) ?? beat;
      player.go(wanted, "glide");
      this.exploring = wanted;
      state.redraw();
    };
    const hasResult = beat.step === problem.lastStep && problem.itemCount > 0 && !part;
    const isExploring = hasResult && (beat.topic === "extra" || beat === this.exploring);
    const explore = button(PROOF_PANEL.open, () => show(beat.show), {
      kind: beat === story.last ? "explore primary" : "explore",
    });
    return {
      figure,
      caption: beat.caption,
      asks: beat.asks,
      action: hasResult && !isExploring ? explore : undefined,
      flight: this.lookAt ? 0 : player.flight,
      overlay: this.overlay(figure, viewport),
      controls: transport(story, player, this.commands),
      side: isExploring ? proofPanel(state, problem, beat, show) : this.notes(),
      inPlaceOfSide: part
        ? lessonPart(LESSON.indexOf(part) + 1, LESSON.length)
        : isExploring
          ? boundButtons(problem, beat, show)
          : undefined,
    };
  }

  key(event: KeyboardEvent): boolean {
    const command = commandFor(event);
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
    const { state, part } = this;
    const toPart = (by: number) => {
      const other = part && LESSON[LESSON.indexOf(part) + by];
      return other && (() => state.openPart(other, by < 0));
    };
    return commands(this.story, this.player, { before: toPart(-1), after: toPart(1) });
  }

  /** The question, the result and the proof stand alone. Between them, the pseudocode grows. */
  private notes(): Template {
    const { problem, player } = this;
    const { topic, step } = player.beat;
    if (step === 0 || step === problem.lastStep) return undefined;
    // Separators come before D is named, and the idea of Condense before its own lines.
    const moment = problem.recording.moment(
      topic === "separator" ? step - 1 : (player.sweeping ?? step),
    );
    if (topic === "idea")
      return [code(problem, { ...moment.step, phase: "initial" }), values(problem, moment)];
    const soFar = ["count", "discrepancy", "classify"].includes(moment.step.line);
    const hasPBin = kindCounts(problem).P > 0;
    return [code(problem, moment.step, { soFar, hasPBin }), values(problem, moment)];
  }

  private overlay({ contents }: Figure, viewport: Viewport): Template {
    const { problem, spec } = this;
    if (spec.kind === "comparison") {
      const firstFit = contentsOf(problem, problem.recording.firstFit());
      return contentsList(problem, firstFit, LABELS.firstFit(firstFit.bins.length));
    }
    if (spec.kind !== "run") return undefined;
    const { step } = problem.recording.moment(spec.step);
    return overview(problem, viewport, step, contents, (viewpoint) => {
      this.player.stop();
      this.lookAt = viewpoint;
      this.state.redraw();
    });
  }
}
