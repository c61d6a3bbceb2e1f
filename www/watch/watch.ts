// Watch: the run, step by step, ending in its proof.
import type { Board, Moment } from "../../pkg/colored_bins.js";
import { comparisonFigure } from "../figure/comparison-figure.js";
import type { Plan } from "../figure/plan.js";
import type { Size } from "../figure/shapes.js";
import { type Marks, stepFigure } from "../figure/step-figure.js";
import type { Viewpoint } from "../figure/window.js";
import { type Problem, resultOf } from "../problem/problem.js";
import { code } from "../stage/code.js";
import { contents } from "../stage/contents.js";
import type { Host, Mode, Scene } from "../stage/mode.js";
import { overview } from "../stage/overview.js";
import { planner } from "../stage/planner.js";
import { Player } from "../stage/player.js";
import { caption, PHASE_NAMES, phaseCaption } from "../words/captions.js";
import { argument, comparison } from "../words/proof.js";
import { plural, type Sentence, say } from "../words/sentence.js";
import { type Aside, MOST_COMPARED, pointerToProof, proofPanel } from "./proof-panel.js";
import { commandFor, commands, transport } from "./transport.js";
import { values } from "./values.js";

export class Watch implements Mode {
  readonly player: Player;
  aside: Aside;
  private lookAt: Viewpoint | undefined;
  private readonly plan: (room: Size) => Plan;

  constructor(
    private readonly host: Host,
    private readonly problem: Problem,
  ) {
    this.plan = planner(problem, "watch");
    this.player = new Player(problem, () => {
      this.lookAt = undefined;
      if (this.player.step < problem.lastStep) this.aside = undefined;
      host.redraw();
    });
  }

  /** What is marked on the bins, on the stage and in an export alike. */
  get marks(): Marks {
    return { proof: this.aside === "firstFit" ? undefined : this.aside };
  }

  scene(room: Size): Scene {
    const { host, problem, player, aside, lookAt } = this;
    const moment = problem.recording.moment(player.step);
    const hasProof = moment.step.line === "done" && problem.itemCount > 0;
    const choose = (chosen: Aside): void => {
      this.aside = chosen;
      host.redraw();
    };
    const frame = {
      flight: lookAt ? 0 : player.flight,
      controls: transport(problem, player),
      side: hasProof
        ? proofPanel(host, problem, aside, choose)
        : [code(problem, moment.step), values(problem, moment)],
    };
    if (aside === "firstFit" && problem.itemCount <= MOST_COMPARED)
      return { ...frame, ...this.comparison(room) };

    const plan = this.plan(room);
    const figure = stepFigure(problem, plan, moment, {
      ...this.marks,
      lookAt,
    });
    const look = (viewpoint: Viewpoint): void => {
      player.stop();
      this.lookAt = viewpoint;
      host.redraw();
    };
    return {
      ...frame,
      figure,
      caption: this.caption(moment),
      spoken: player.isPlaying ? `Playing: ${PHASE_NAMES[moment.step.phase]}.` : undefined,
      overlay: [
        plan.overviewHeight > 0 ? overview(problem, plan, moment, figure.picture, look) : undefined,
        hasProof ? pointerToProof(plan.tray.y - 4) : undefined,
      ],
    };
  }

  key(event: KeyboardEvent): boolean {
    const command = commandFor(event);
    if (command) commands(this.problem, this.player)[command]();
    return command !== undefined;
  }

  rest(): void {
    this.player.stop();
    this.player.flight = 0;
  }

  private caption(moment: Moment): Sentence {
    const { problem, aside, player } = this;
    if (aside === "firstFit") {
      return say`The comparison draws both packings whole, so it takes at most ${MOST_COMPARED} items. This problem has ${problem.itemCount}.`;
    }
    if (aside) return argument(problem, aside);
    return player.isRushing && moment.step.phase !== "count"
      ? phaseCaption(problem, moment.step.phase)
      : caption(problem, moment);
  }

  private comparison(room: Size): Pick<Scene, "figure" | "caption" | "overlay"> {
    const { problem } = this;
    const { recording } = problem;
    const side = (name: string, board: Board) => {
      const picture = recording.boardContents(board, 0);
      return { title: `${name}: ${plural(picture.bins.length, "bin")}`, picture };
    };
    const theirs = side("First Fit", recording.firstFit());
    return {
      figure: comparisonFigure(problem, side("Optimal", resultOf(problem)), theirs, room),
      caption: comparison(problem, theirs.picture.bins.length),
      overlay: contents(problem, theirs.picture, theirs.title),
    };
  }
}
