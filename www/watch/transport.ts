// The buttons and keys that move through a run.
import { html } from "lit-html";
import type { Problem } from "../problem/problem.js";
import { type Icon, iconButton } from "../stage/buttons.js";
import type { Player } from "../stage/player.js";
import { scrubber } from "./scrubber.js";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export type Command = ReturnType<typeof commands>;

export function commands(problem: Problem, player: Player) {
  const starts = problem.phases.map(({ first }) => first);
  return {
    first: () => player.seek(0),
    previousPhase: () => player.seek(starts.findLast((first) => first < player.step) ?? 0),
    back: () => player.seek(player.step - 1),
    play() {
      if (player.isPlaying) return player.seek(player.step);
      if (player.step === problem.lastStep) player.seek(0);
      player.play();
    },
    forward: () => player.seek(player.step + 1),
    nextPhase: () => player.seek(starts.find((first) => first > player.step) ?? problem.lastStep),
    last: () => player.seek(problem.lastStep),
  };
}

export function commandFor({ key, shiftKey }: KeyboardEvent): keyof Command | undefined {
  const keys: Record<string, keyof Command> = {
    " ": "play",
    ArrowLeft: shiftKey ? "previousPhase" : "back",
    ArrowRight: shiftKey ? "nextPhase" : "forward",
    ArrowUp: "previousPhase",
    ArrowDown: "nextPhase",
    PageUp: "back",
    PageDown: "forward",
    Home: "first",
    End: "last",
  };
  return keys[key];
}

export function transport(problem: Problem, player: Player): unknown {
  const run = commands(problem, player);
  const [atStart, atEnd] = [player.step === 0, player.step === problem.lastStep];
  const stepper = (name: keyof Command & Icon, label: string, keys: string, idle: boolean) =>
    iconButton(name, label, run[name], { keys, idle, kind: `to-${name}` });
  function setSpeed(event: Event): void {
    player.speed = Number((event.target as HTMLSelectElement).value);
  }
  return html`<div class="steppers">
      ${stepper("first", "First step", "Home", atStart)}
      ${stepper("previousPhase", "Previous phase", "↑", atStart)}
      ${stepper("back", "Previous step", "←", atStart)}
      ${iconButton(player.isPlaying ? "pause" : "play", player.isPlaying ? "Pause" : "Play", run.play, { keys: "Space", kind: "primary play" })}
      ${stepper("forward", "Next step", "→", atEnd)}
      ${stepper("nextPhase", "Next phase", "↓", atEnd)}
      ${stepper("last", "Last step", "End", atEnd)}
    </div>
    ${scrubber(problem, player.step, (step) => player.seek(step))}
    <select class="speed" aria-label="Speed" title="Speed" @change=${setSpeed}>
      ${SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === player.speed}>${speed}×</option>`)}
    </select>`;
}
