// Predict: the run waits at each decision that matters until the student has made it.
import { html } from "lit-html";
import type { Answer, Moment, Question, Spot } from "../../pkg/colored_bins.js";
import { censusFigure } from "../figure/census-figure.js";
import type { Target } from "../figure/drawing.js";
import type { Plan } from "../figure/plan.js";
import type { Size } from "../figure/shapes.js";
import { stepFigure } from "../figure/step-figure.js";
import { randomExample } from "../problem/examples.js";
import type { Problem } from "../problem/problem.js";
import { button } from "../stage/buttons.js";
import { code } from "../stage/code.js";
import { type Grip, hand } from "../stage/hand.js";
import type { Host, Mode, Scene } from "../stage/mode.js";
import { planner } from "../stage/planner.js";
import { Player } from "../stage/player.js";
import { caption } from "../words/captions.js";
import { feedback, prompt, score } from "../words/questions.js";
import { type Sentence, say } from "../words/sentence.js";
import { answerBar } from "./answer-bar.js";
import { progress } from "./progress.js";

/** Between questions the run moves briskly. */
const SPEED = 2;
const ONWARD_KEYS = [" ", "Enter", "ArrowRight", "PageDown"];

export class Predict implements Mode {
  private readonly questions: Question[];
  private readonly player: Player;
  private readonly plan: (room: Size) => Plan;
  /** Whether each answer so far was right. */
  private marks: boolean[] = [];
  /** Shown until the student goes on. */
  private feedback: Sentence | undefined;
  private chosen: number[] = [];

  constructor(
    private readonly host: Host,
    private readonly problem: Problem,
  ) {
    this.questions = problem.recording.questions();
    this.plan = planner(problem, "hands");
    this.player = new Player(problem, () => host.redraw());
    this.player.speed = SPEED;
  }

  /** The step of the next question, or the result. */
  private get goal(): number {
    return this.questions[this.marks.length]?.step ?? this.problem.lastStep;
  }

  /** The question that is waiting for an answer. */
  private get question(): Question | undefined {
    return !this.feedback && this.player.step === this.goal
      ? this.questions[this.marks.length]
      : undefined;
  }

  private get isOver(): boolean {
    return this.player.step === this.problem.lastStep;
  }

  scene(room: Size): Scene {
    const { host, problem, player, question, chosen } = this;
    const moment = problem.recording.moment(player.step);
    const held = question && "move" in question.solver ? chosen[0] : undefined;
    // Empty bins would give away how many the packing takes.
    const figure =
      moment.step.phase === "count"
        ? censusFigure(problem, room)
        : stepFigure(problem, this.plan(room), moment, { chosen, held });
    return {
      figure,
      caption: this.caption(moment),
      spoken: player.isPlaying ? "Playing on." : undefined,
      flight: player.flight || 200,
      overlay: question && hand(host, problem, figure, this.grip(question)),
      controls: html`<div class="answer">${this.actions()}</div>`,
      side: [code(problem, moment.step), progress(this.marks, this.questions.length)],
    };
  }

  key({ key }: KeyboardEvent): boolean {
    const { question } = this;
    if (key === "Escape" && question && this.chosen.length > 0) this.choose([]);
    else if (ONWARD_KEYS.includes(key) && !question && !this.isOver) this.goOn();
    else return false;
    return true;
  }

  rest(): void {
    if (this.player.isPlaying) this.player.step = this.goal;
    this.player.stop();
  }

  private caption(moment: Moment): Sentence {
    const { problem, question, marks, questions } = this;
    if (this.feedback) return this.feedback;
    if (question)
      return say`Question ${marks.length + 1} of ${questions.length}. ${prompt(problem, question.ask)}`;
    return this.isOver ? score(problem, marks) : caption(problem, moment);
  }

  private choose(bins: number[]): void {
    this.chosen = bins;
    this.host.redraw();
  }

  private answer(answer: Answer): void {
    const { question, problem } = this;
    if (!question) return;
    const mistake = problem.recording.mistake(this.marks.length, answer);
    this.marks.push(mistake === undefined);
    this.feedback = feedback(problem, question, answer, mistake);
    const { solver } = question;
    this.choose("bins" in solver ? solver.bins : "move" in solver ? solver.move : []);
  }

  private goOn(): void {
    [this.feedback, this.chosen] = [undefined, []];
    if (this.player.isPlaying) this.player.seek(this.goal);
    else this.player.play(this.goal);
  }

  private grip({ solver }: Question): Grip {
    const move = (from: Spot, to: Spot): void => {
      if ("bin" in from && "bin" in to) this.answer({ move: [from.bin, to.bin] });
    };
    const tap = ({ spot, top }: Target): void => {
      const [first] = this.chosen;
      if ("tray" in spot) this.answer({ color: spot.tray });
      else if (this.chosen.includes(spot.bin))
        this.choose(this.chosen.filter((bin) => bin !== spot.bin));
      else if ("move" in solver && first !== undefined) move({ bin: first }, spot);
      else if (top) this.choose([...this.chosen, spot.bin]);
    };
    return {
      offers: (spot) => ("tray" in spot ? "color" in solver : "bins" in solver || "move" in solver),
      isChosen: (spot) => "bin" in spot && this.chosen.includes(spot.bin),
      tap,
      drop: "move" in solver ? move : undefined,
    };
  }

  private actions(): unknown {
    const { question, host, problem, player } = this;
    if (question) return answerBar(question.ask, this.chosen, (answer) => this.answer(answer));
    if (!this.isOver)
      return button(player.isPlaying ? "Skip ahead" : "Continue", () => this.goOn(), {
        kind: "primary",
      });
    const again = (): void => {
      this.marks = [];
      player.seek(0);
    };
    return [
      button("Another like this", () => host.open(randomExample(problem.branch)), {
        kind: "primary",
      }),
      button("Try this one again", again),
    ];
  }
}
