// Watch: the story of a run, from the question to the proof.

import type { Link } from "../../link.js";
import type { Figure } from "../../picture/draw/shapes.js";
import { contentsOf } from "../../picture/figures/board.js";
import type { Slide } from "../../picture/figures/figure-spec.js";
import { figureOf, marked, type Subject, slideOf } from "../../picture/figures/figure-spec.js";
import { type Room, runLayout } from "../../picture/figures/layouts.js";
import type { Size } from "../../picture/layout/geometry.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { contentsList } from "../../picture/screen-reader.js";
import type { Problem } from "../../problem/problem.js";
import { tell, tellStop } from "../../story/build-story.js";
import { stepBeat } from "../../story/step-beat.js";
import { Story } from "../../story/story.js";
import { LABELS } from "../../words/labels.js";
import { LESSON, lessonPart, type Stop } from "../../words/lesson.js";
import { LINK_FAULTS } from "../../words/links.js";
import type { Host, Mode, Screen } from "../mode.js";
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

  constructor(
    private readonly host: Host,
    private readonly problem: Problem,
    readonly stop?: Stop | undefined,
  ) {
    this.story = new Story(problem, stop ? tellStop(problem, stop) : tell(problem));
    this.player = new Player(this.story, () => {
      this.lookAt = undefined;
      host.redraw();
    });
  }

  get slide(): Slide {
    return slideOf({ caption: this.player.beat.caption, subject: this.subject });
  }

  get link(): Link {
    const { step, show } = this.player.beat;
    const isEnd = step === this.problem.lastStep;
    return { lesson: this.stop, step: isEnd ? "end" : step || undefined, show, look: this.lookAt };
  }

  follow({ step = 0, show, look }: Link): string[] {
    const { lastStep } = this.problem;
    const reached = step === "end" ? lastStep : Math.min(step, lastStep);
    const named = show === undefined ? undefined : this.story.named(reached, show);
    this.rest();
    this.player.beat = named ?? this.story.at(reached);
    this.lookAt = look;
    if (step !== "end" && step > lastStep) return [LINK_FAULTS.noSuchStep(step, lastStep)];
    return show && !named ? [LINK_FAULTS.noSuchBeat(show)] : [];
  }

  screen(size: Size): Screen {
    const { host, problem, story, player, stop } = this;
    const { beat } = player;
    const room: Room = { ...size, purpose: "watch" };
    const figure = figureOf(problem, this.subject, room);
    const show = (name: string | undefined): void => {
      const { lastStep } = problem;
      player.go((name && story.named(lastStep, name)) || story.at(lastStep), "glide");
    };
    const hasResult = beat.step === problem.lastStep && problem.itemCount > 0;
    return {
      figure,
      caption: beat.caption,
      flight: this.lookAt ? 0 : player.flight,
      overlay: this.overlay(figure, room),
      controls: transport(story, player, this.commands),
      side: hasResult && !stop ? proofPanel(host, problem, beat, show) : this.notes(),
      inPlaceOfSide: stop
        ? lessonPart(LESSON.indexOf(stop) + 1, LESSON.length)
        : hasResult
          ? boundButtons(problem, beat, show)
          : undefined,
    };
  }

  key(event: KeyboardEvent): boolean {
    const command = commandFor(event);
    if (command) this.commands[command]?.();
    return command !== undefined;
  }

  rest(): void {
    this.player.stop();
    this.player.flight = 0;
  }

  private get subject(): Subject {
    const { beat, sweeping } = this.player;
    if (sweeping !== undefined) return stepBeat(this.problem, sweeping).subject;
    return marked(beat.subject, { lookAt: this.lookAt });
  }

  private get commands(): Commands {
    const { host, stop } = this;
    const toStop = (by: number) => {
      const other = stop && LESSON[LESSON.indexOf(stop) + by];
      return other && (() => host.openStop(other, by < 0));
    };
    return commands(this.story, this.player, { before: toStop(-1), after: toStop(1) });
  }

  /** The question stands alone, and the pseudocode then grows with the story. */
  private notes(): unknown {
    const { problem, player } = this;
    const { topic, chapter, step } = player.beat;
    if (topic === "question" || chapter === "purpose" || problem.itemCount === 0) return undefined;
    // Separators come before D is named, and the idea of Condense before its own lines.
    const moment = problem.recording.moment(
      topic === "separators" ? step - 1 : (player.sweeping ?? step),
    );
    if (topic === "idea")
      return [code(problem, { ...moment.step, phase: "initial" }), values(problem, moment)];
    const isEarly = ["count", "discrepancy", "classify"].includes(moment.step.line);
    return [code(problem, moment.step, isEarly), values(problem, moment)];
  }

  private overlay({ contents }: Figure, room: Room): unknown {
    const { problem, subject } = this;
    if (subject.kind === "comparison") {
      const firstFit = contentsOf(problem, problem.recording.firstFit());
      return contentsList(problem, firstFit, LABELS.firstFit(firstFit.bins.length));
    }
    if (subject.kind !== "run") return undefined;
    const { step } = problem.recording.moment(subject.step);
    return overview(problem, runLayout(problem, room), step, contents, (viewpoint) => {
      this.player.stop();
      this.lookAt = viewpoint;
      this.host.redraw();
    });
  }
}
