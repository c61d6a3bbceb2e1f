// Finds the way among a story's beats, and among the single steps between them.
import type { Problem } from "../problem/problem.js";
import type { Beat } from "./beat.js";
import { extraBeat } from "./extra-beats.js";
import { stepBeat } from "./step-beat.js";

export class Story {
  constructor(
    protected readonly problem: Problem,
    readonly beats: Beat[],
  ) {}

  get first(): Beat {
    return this.beats[0] as Beat;
  }

  get last(): Beat {
    return this.beats.at(-1) as Beat;
  }

  /** The beat that a link with only this step opens. */
  at(step: number): Beat {
    return this.beatsAt(step).find(({ show }) => !show) ?? this.beatOfStep(step);
  }

  named(step: number, name: string): Beat | undefined {
    const own = this.beatsAt(step).find(({ show }) => show === name);
    return own ?? extraBeat(this.problem, step, name);
  }

  next(beat: Beat): Beat | undefined {
    return this.beats[this.countBefore(beat) + Number(this.beats.includes(beat))];
  }

  previous(beat: Beat): Beat | undefined {
    return this.beats[this.countBefore(beat) - 1];
  }

  /** Where Play goes from this beat. */
  nextPlayed(beat: Beat): Beat | undefined {
    const first = this.countBefore(beat) + Number(this.beats.includes(beat));
    return this.beats.slice(first).find(({ isPassed }) => !isPassed);
  }

  /** Where Play stops if it is interrupted at this step, on its way to `goal`. */
  stopAt(step: number, goal: Beat): Beat {
    return step === goal.step ? goal : this.at(step);
  }

  /** The next beat or single step, whichever comes first. */
  forward(beat: Beat): Beat | undefined {
    const next = this.next(beat);
    if (!next || next.step === beat.step) return next;
    return this.positionsAt(beat.step + 1)[0];
  }

  back(beat: Beat): Beat | undefined {
    if (beat === this.first) return undefined;
    const here = this.positionsAt(beat.step);
    const at = here.findIndex(({ show }) => show === beat.show);
    if (at !== 0) return here[at - 1] ?? this.at(beat.step);
    return beat.step > 0 ? this.positionsAt(beat.step - 1).at(-1) : undefined;
  }

  /** How many of the story's beats come before this one, which may be a single step or an extra beat. */
  countBefore(beat: Beat): number {
    if (this.beats.includes(beat)) return this.beats.indexOf(beat);
    const after = this.beats.findIndex(
      ({ step, show }) => step > beat.step || (step === beat.step && show),
    );
    return after < 0 ? this.beats.length : after;
  }

  protected beatOfStep(step: number): Beat {
    return stepBeat(this.problem, step);
  }

  private beatsAt(step: number): Beat[] {
    return this.beats.filter((beat) => beat.step === step);
  }

  private positionsAt(step: number): Beat[] {
    const beats = this.beatsAt(step);
    return beats.some(({ show }) => !show) ? beats : [this.beatOfStep(step), ...beats];
  }
}
