// One table for all the links that a class has handed in.

import { nothing } from "lit-html";
import { problemSummary } from "../../input/reading-summary.js";
import type { PageState } from "../../modes/page-state.js";
import { type Problem, solve } from "../../problem/problem.js";
import type { Lesson } from "../../story/lesson/parse.js";
import { exerciseOf } from "../../story/lesson/problems.js";
import { button } from "../../ui/buttons.js";
import { dialog } from "../../ui/dialog.js";
import { html, type Template } from "../../ui/html.js";
import { MARKS } from "../../words/marking.js";
import { topicName } from "../../words/questions.js";
import { download, tableFile } from "../download.js";
import { asCells, perQuestion, type Row, rowsIn, signatureOf } from "./rows.js";

/** What is kept of the problem that was set, which a student's own may replace on the stage. */
function assignmentOf(problem: Problem) {
  const questions = problem.byHand ? problem.recording.questions() : [];
  const topics = questions.map(({ ask }) => topicName(ask));
  return { signature: signatureOf(problem), problemSummary: problemSummary(problem), topics };
}

type Assignment = ReturnType<typeof assignmentOf>;

/** The exercises of a lesson, which may be open at another part than the one that was handed in. */
function assignmentsIn(lesson: Lesson | undefined): Assignment[] {
  return (lesson?.parts ?? []).filter(exerciseOf).map(({ input }) => {
    const problem = solve(input);
    const assignment = assignmentOf(problem);
    problem.recording.free();
    return assignment;
  });
}

export class MarksDialog {
  private isOpen = false;
  private text = "";
  private rows: Row[] = [];
  private saveStatus = "";
  /** The links are marked against the first of these that any link is for, or else the very first. */
  private candidates: Assignment[] = [];
  private assigned: Assignment | undefined;
  /** The problem that the last row opened. */
  private visited: Problem | undefined;

  constructor(
    private readonly state: PageState,
    private readonly openWork: (hash: string) => void,
  ) {}

  open(): void {
    const { problem, lessons } = this.state;
    if (problem !== this.visited)
      this.candidates = [assignmentOf(problem), ...assignmentsIn(lessons.lesson)];
    this.isOpen = true;
    this.mark(this.text);
  }

  backButton(): Template {
    return this.visited === this.state.problem ? button(MARKS.back, () => this.open()) : nothing;
  }

  template(): Template {
    const { rows, assigned } = this;
    if (!this.isOpen || !assigned) return nothing;
    const retype = (event: Event): void => this.mark((event.target as HTMLTextAreaElement).value);
    const save = (): void => {
      this.saveStatus = download("-marks.csv", tableFile(asCells(rows, assigned.topics)));
      this.state.redraw();
    };
    const broken = rows.filter(({ problem }) => problem === "broken");
    const results = html`<h3>${MARKS.count(rows.length, broken.length)}</h3>
      <div class="tables">${this.table()}${this.classTable(assigned.topics)}</div>
      <div class="actions">
        ${button(MARKS.save, save, { kind: "primary" })}<p role="status">${this.saveStatus}</p>
      </div>`;
    const contents = html`<div class="marks">
      <label>${MARKS.paste}<textarea
        rows="3" translate="no" spellcheck="false" .value=${this.text} @input=${retype}
      ></textarea></label>
      <p class="hint">${MARKS.lead} ${assigned.problemSummary}</p>
      ${rows.length > 0 ? results : this.text.trim() && html`<p role="status">${MARKS.none}</p>`}
    </div>`;
    return dialog(MARKS.title, contents, () => {
      [this.isOpen, this.visited] = [false, undefined];
      this.state.redraw();
    });
  }

  private mark(text: string): void {
    [this.text, this.saveStatus] = [text, ""];
    for (const [at, candidate] of this.candidates.entries()) {
      const rows = rowsIn(text, candidate.signature);
      const isHandedIn = rows.some(({ problem }) => problem === "same");
      if (isHandedIn || at === 0) [this.assigned, this.rows] = [candidate, rows];
      if (isHandedIn) break;
    }
    this.state.redraw();
  }

  private visit(hash: string): void {
    this.isOpen = false;
    this.openWork(hash);
    this.visited = this.state.problem;
    this.state.redraw();
  }

  private table(): Template {
    const nameOf = ({ name, hash }: Row): Template => {
      const label = html`<bdi>${name}</bdi>`;
      return hash ? button(label, () => this.visit(hash), { kind: "link" }) : label;
    };
    const row = (one: Row) => html`<tr class=${one.problem}>
      <th scope="row" translate="no">${nameOf(one)}</th>
      <td>${MARKS[one.problem]}</td>
      <td>${one.result}</td>
    </tr>`;
    return html`<table aria-label=${MARKS.title}>
      <thead><tr>${MARKS.columns.map((name) => html`<th>${name}</th>`)}</tr></thead>
      <tbody>${this.rows.map(row)}</tbody>
    </table>`;
  }

  private classTable(topics: string[]): Template {
    if (perQuestion(this.rows, 0)[1] === 0) return nothing;
    const row = (topic: string, at: number) => {
      const [right, answered] = perQuestion(this.rows, at);
      return html`<tr>
        <th scope="row">${MARKS.question(at + 1, topic)}</th>
        <td><meter aria-hidden="true" max=${answered || 1} value=${right}></meter> ${MARKS.outOf(right, answered)}</td>
      </tr>`;
    };
    return html`<table aria-label=${MARKS.perQuestion}>
      <thead><tr>${MARKS.questionColumns.map((name) => html`<th>${name}</th>`)}</tr></thead>
      <tbody>${topics.map(row)}</tbody>
    </table>`;
  }
}
