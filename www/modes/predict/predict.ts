// Predict: the run waits at each decision that matters until the student has made it.

import { keyed } from "lit-html/directives/keyed.js";
import {
  type Answer,
  type Marked,
  type Question,
  type Spot,
  withAnswer,
} from "../../../pkg/colored_bins.js";
import type { Link } from "../../link.js";
import type { Change } from "../../picture/animation/change.js";
import type { Target } from "../../picture/draw/shapes.js";
import type { Slide } from "../../picture/figures/figure-spec.js";
import { slideOf } from "../../picture/figures/figure-spec.js";
import type { Size } from "../../picture/layout/geometry.js";
import { messageOf, type Problem } from "../../problem/problem.js";
import { randomExample } from "../../problem/random.js";
import { button } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { EXERCISE } from "../../words/exercises.js";
import { feedback } from "../../words/feedback.js";
import { theProblem } from "../../words/headings.js";
import { PREDICT, prompt, score, withChoices } from "../../words/questions.js";
import { say } from "../../words/sentence.js";
import type { ExerciseMode, Screen, StageContent } from "../mode.js";
import type { PageState } from "../page-state.js";
import { type TargetHandlers, targetButtons } from "../targets.js";
import { answerBar } from "./answer-bar.js";
import { answerSpec, isRight, questionSpec } from "./figures.js";
import { progress } from "./progress.js";

const GLIDE: Change = { kind: "glide", ms: 1800 };
const CONTINUE_KEYS = [" ", "Enter", "ArrowRight", "PageDown"];

export class Predict implements ExerciseMode {
  private readonly questions: Question[];
  /** As the link carries them. */
  private encoded = "";
  private answers: Marked[] = [];
  /** The answered question on the stage, from 0. */
  private shown: number | undefined;
  private isReviewing = false;
  private chosen: number[] = [];

  constructor(
    private readonly state: PageState,
    private readonly problem: Problem,
  ) {
    this.questions = problem.recording.questions();
  }

  get work(): string {
    return this.encoded;
  }

  get link(): Link {
    return { answers: this.work, question: this.shown === undefined ? undefined : this.shown + 1 };
  }

  get slide(): Slide {
    const { problem, questions, answers, shown } = this;
    const at = shown ?? answers.length;
    const question = questions[at];
    const marked = answers[at];
    const title = question ? PREDICT.number(at + 1, questions.length) : PREDICT.finished;
    const heading = { title, detail: theProblem(problem) };
    if (!question) {
      const caption = score(answers.filter(isRight).length, questions.length);
      return slideOf(heading, { kind: "run", step: problem.lastStep }, caption);
    }
    if (!marked) {
      const caption = prompt(problem, question.ask);
      const slide = slideOf(heading, questionSpec(problem, question, this.chosen), caption);
      return { ...slide, onPaper: withChoices(caption, question.ask) };
    }
    const spec = answerSpec(problem, question, marked);
    return slideOf(heading, spec, feedback(problem, question, marked));
  }

  setWork(answers: string, question?: number): string | undefined {
    this.setAnswers("");
    try {
      this.setAnswers(answers);
      if (question !== undefined && question <= this.answers.length) this.shown = question - 1;
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  screen(): Screen {
    const { state, problem, questions, answers, waiting } = this;
    const { heading, caption, draw } = this.slide;
    const stage = (size: Size): StageContent => {
      const figure = draw(problem, { ...size, purpose: "exercise" });
      const overlay = waiting && targetButtons(state, problem, figure, this.handlers(waiting));
      return { figure, overlay };
    };
    const marked = this.shown === undefined ? undefined : answers[this.shown];
    return {
      stage,
      heading,
      status: progress(answers, questions.length),
      caption,
      spoken: waiting || this.isReviewing ? say`${heading.title}. ${caption}` : undefined,
      tone: waiting ? "asks" : marked && (isRight(marked) ? "right" : "wrong"),
      controls: this.controls(),
    };
  }

  key({ key }: KeyboardEvent): boolean {
    const current = this.shown ?? this.answers.length;
    if (key === "Escape" && this.chosen.length > 0) this.choose([]);
    else if (CONTINUE_KEYS.includes(key) && this.shown !== undefined) this.goOn();
    else if (key === "PageUp" && current > 0) this.show(current - 1);
    else return false;
    return true;
  }

  deactivate(): void {
    this.chosen = [];
  }

  /** The question that is waiting for an answer. */
  private get waiting(): Question | undefined {
    return this.shown === undefined ? this.questions[this.answers.length] : undefined;
  }

  /** @throws if the answers do not fit the questions */
  private setAnswers(code: string): void {
    this.answers = this.problem.recording.marked(code);
    this.encoded = code;
    this.shown = undefined;
    this.isReviewing = false;
    this.chosen = [];
  }

  private choose(bins: number[]): void {
    this.chosen = bins;
    this.state.redraw(GLIDE);
  }

  private answer(answer: Answer): void {
    if (!this.waiting) return;
    this.setAnswers(withAnswer(this.encoded, answer));
    this.show(this.answers.length - 1);
  }

  /** To the next question, or in a review to the next one missed. */
  private goOn(isReviewing = this.isReviewing): void {
    const isNext = (one: Marked, at: number): boolean =>
      at > (this.shown ?? -1) && !(isReviewing && isRight(one));
    const next = this.answers.findIndex(isNext);
    this.isReviewing = isReviewing && next >= 0;
    this.show(next < 0 ? undefined : next);
  }

  private show(answered: number | undefined): void {
    this.shown = answered;
    this.choose([]);
  }

  private handlers({ solver }: Question): TargetHandlers {
    const move = (from: Spot, to: Spot): void => {
      if ("bin" in from && "bin" in to) this.answer({ move: [from.bin, to.bin] });
    };
    const tap = ({ spot, top }: Target): void => {
      const { chosen } = this;
      if ("tray" in spot) this.answer({ color: spot.tray });
      else if (chosen.includes(spot.bin)) this.choose(chosen.filter((bin) => bin !== spot.bin));
      else if ("move" in solver && chosen[0] !== undefined) move({ bin: chosen[0] }, spot);
      else if (top) this.choose([...chosen, spot.bin]);
    };
    return {
      offers: (spot) => ("tray" in spot ? "color" in solver : "bins" in solver || "move" in solver),
      isChosen: (spot) => "bin" in spot && this.chosen.includes(spot.bin),
      tap,
      drop: "move" in solver ? move : undefined,
    };
  }

  /**
   * Continue has a place of its own, where no answer ever appears, and each screen gets new
   * elements. So a second tap or a second Enter finds nothing to press.
   */
  private controls(): Template {
    const { shown, answers, waiting } = this;
    const options = { kind: "primary continue", disabled: shown === undefined };
    const bar = html`<div class="answer-row ${shown === undefined && !waiting ? "finished" : ""}">
      <div class="answer" tabindex="-1" role="group" aria-label=${PREDICT.answer}>${shown === undefined ? this.actions() : undefined}</div>
      ${button(PREDICT.onward, () => this.goOn(), options)}
    </div>`;
    return html`${keyed(`${answers.length} ${shown}`, bar)}`;
  }

  private actions(): Template {
    const { waiting, state, problem } = this;
    if (waiting) return answerBar(waiting, this.chosen, (answer) => this.answer(answer));
    const again = (): void => {
      state.page.newHistoryEntry();
      this.setAnswers("");
      state.redraw(GLIDE);
    };
    return [
      this.answers.every(isRight) ? undefined : button(PREDICT.review, () => this.goOn(true)),
      button(EXERCISE.handIn, () => state.page.handIn(), { kind: "primary" }),
      button(PREDICT.again, again),
      button(EXERCISE.another, () => state.open(randomExample(problem.branch))),
    ];
  }
}
