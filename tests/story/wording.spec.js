// The facts that Predict, Pack and the opening example must state. The browser tests import these
// sentences and hold none of them, so this is where to follow a rewording.
import { expect, test } from "@playwright/test";
import { withAnswer } from "../../pkg/colored_bins.js";
import { solve } from "../../www/problem/problem.js";
import { buildStory } from "../../www/story/build-story.js";
import { RunStory } from "../../www/story/run-story.js";
import { OPENING } from "../../www/words/examples.js";
import * as pack from "../../www/words/exercises.js";
import { feedback } from "../../www/words/feedback.js";
import { score } from "../../www/words/questions.js";
import { decidingBound } from "../../www/words/run.js";
import { plain } from "../../www/words/sentence.js";
import { tooLarge } from "../../www/words/too-large.js";
import { useSolver } from "./problems.js";

useSolver();

/** What is said of the last of these answers. */
function reply(problem, answers) {
  const marked = problem.recording.marked(answers);
  return plain(feedback(problem, problem.recording.questions()[marked.length - 1], marked.at(-1)));
}

test("a wrong answer is told the deciding fact, and the right answer", () => {
  const problem = solve(OPENING);
  const choice = (at, name) => ({
    choice: problem.recording.questions()[at].ask.options.indexOf(name),
  });
  let answers = "";
  for (const [answer, words] of [
    [{ color: 1 }, "B has only 3 items. MaxColor is W"],
    [{ number: -5 }, "You said −5. D is 12 − 7 = 5"],
    [choice(2, "split"), /capacity 4 is even.*Alternate, then Condense/],
    [{ number: 5 }, "8 bins in all"],
    [{ bins: [3] }, "Bin 4 is not full. The F-bins are bins 1, 2 and 3"],
    [{ bins: [4] }, "You missed bins 6, 7 and 8"],
    [{ bins: [3] }, "Bin 4 has only one free slot. There is no P-bin"],
    [{ number: 5 }, "8 − 2 = 6"],
    [{ move: [0, 3] }, /^That is legal, but .* Bin 4 has only one/],
    [{ move: [5, 6] }, "W cannot follow W"],
    [{ move: [1, 2] }, "bin 3 cannot hold 5"],
    [choice(11, "space"), "20 slots for 19 items"],
    [{ number: 12 }, "5 × 2 = 10"],
  ]) {
    answers = withAnswer(answers, answer);
    expect(reply(problem, answers)).toMatch(words);
  }
});

test("a choice that is not the algorithm's own is told how it stands", () => {
  const merging = "0_5_1_8_0.1.2_4.5.6.7_x_6";
  for (const [input, answers, words] of [
    [OPENING, `${merging}_2.7`, /^Right: the algorithm allows your choice/],
    [OPENING, `${merging}_0.4_5.4_1.4`, "Bin 5 has only one free slot"],
    [{ text: "WWB", capacity: "none" }, "0_1_0", /^Right: here that comes to the same/],
    [{ text: "WWBBYYG", capacity: "3" }, "2_-3_0_3_3_2", "the turn of MaxColor. Next comes W"],
  ]) {
    expect(reply(solve(input), answers)).toMatch(words);
  }
});

test("the exercises' sentences name the right bins and numbers", () => {
  const problem = solve(OPENING);
  const obstacle = { kind: "spacing", color: 0, attempt: { outside: [0] } };
  for (const [sentence, words] of [
    [pack.standing(problem, { kind: "packed", bins: 7, spare: 1 }), "1 bin could go"],
    [pack.standing(problem, { kind: "packed", bins: 6, spare: 0 }), /^Optimal.* 6 bins/],
    [pack.standing(problem, { kind: "unfinished", bins: 1, left: 4 }), "4 items still to pack"],
    [
      pack.costlyMove(problem, 7, { number: 5, color: 0, bin: 2 }, 1),
      "7 bins, but 6 will do. Move 5, W into bin 3, cost a bin",
    ],
    [pack.obstructed(problem, pack.lastMoveCost(1), obstacle), /cost a bin.*1 W stays outside 6/],
    [pack.hintMove(problem, { from: { tray: 0 }, to: { bin: 0 } }, 0), "Put one W into bin 1."],
    [pack.noneLeft(problem, 1), "No B is left"],
    [score(11, 13), "11 of 13"],
    [decidingBound(problem), "A bin holds at most 2 W, so 12 W need 6 bins."],
    [
      tooLarge(solve({ text: "70 W", capacity: "4" })),
      /70 items and 70 bins.*60 items and 20 bins/,
    ],
  ]) {
    expect(plain(sentence)).toMatch(words);
  }
});

test("the opening example is explained, and run, in this order", () => {
  const problem = solve(OPENING);
  const told = (beats) => beats.map(({ caption }) => plain(caption)).join("\n");
  expect(told(buildStory(problem))).toMatch(
    /separator.*D: 12 − 7 = 5.*even.*Condense merges.*F-bin.*M-bin.*no label.*Done.*Try only 5 bins.*beat 6 bins.*linear.*one of these shapes/s,
  );
  expect(told(buildStory(problem))).not.toContain("P-bin");
  expect(told(new RunStory(problem).beats)).toMatch(
    /initial packing.*B lets a lone W join bin 5, and bin 6 goes.*bin 8 goes.*No M-bin.*need 6 bins/s,
  );
});
