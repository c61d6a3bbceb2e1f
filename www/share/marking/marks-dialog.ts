// The marks of all the links that a class has handed in, with a table for each problem.

import { nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { sum } from "../../math.js";
import type { PageState } from "../../modes/page-state.js";
import type { Problem } from "../../problem/problem.js";
import { clipped } from "../../problem/short-labels.js";
import { button } from "../../ui/buttons.js";
import { dialog } from "../../ui/dialog.js";
import { html, type Template } from "../../ui/html.js";
import { store, stored, storedList } from "../../ui/storage.js";
import { MARKS } from "../../words/marking.js";
import { download, tableFile } from "../download.js";
import type { Elsewhere } from "./find-links.js";
import { asCells, type Group, markAll, perQuestion, type Row } from "./rows.js";

export class MarksDialog {
  private isOpen = false;
  /** The tab keeps it, and the choices below, through a reload. */
  private text = stored("sessionStorage", "marks") ?? "";
  /** The Counts boxes that the teacher has changed, by the row's key. */
  private readonly choices = new Map(
    storedList("sessionStorage", "marks-counted").map((one) => [one.slice(1), one[0] === "+"]),
  );
  private marks = markAll("", this.choices);
  private saveStatus = "";
  /** The problem that the last row opened. */
  private visited: Problem | undefined;

  constructor(
    private readonly state: PageState,
    private readonly openWork: (hash: string) => void,
  ) {}

  open(): void {
    this.isOpen = true;
    this.mark(this.text);
  }

  backButton(): Template {
    return this.visited === this.state.problem ? button(MARKS.back, () => this.open()) : nothing;
  }

  template(): Template {
    if (!this.isOpen) return nothing;
    const { groups, leftOut, elsewhere } = this.marks;
    const retype = (event: Event): void => this.mark((event.target as HTMLTextAreaElement).value);
    const save = (): void => {
      this.saveStatus = download("-marks.csv", tableFile(asCells(groups)));
      this.state.redraw();
    };
    const total = sum(groups.map(({ rows }) => rows.length));
    const broken = groups.find(({ signature }) => !signature)?.rows.length ?? 0;
    const count =
      total > 0 ? `${MARKS.count(total, broken)}.` : !leftOut && this.text.trim() && MARKS.none;
    const results = html`<div class="groups">${groups.map((group) => this.group(group))}</div>
      <div class="actions">
        ${button(MARKS.save, save, { kind: "primary" })}<p role="status">${this.saveStatus}</p>
      </div>`;
    const contents = html`<div class="marks">
      <label>${MARKS.paste}<textarea
        rows="3" translate="no" spellcheck="false" .value=${this.text} @input=${retype}
      ></textarea></label>
      <p class="hint">${MARKS.lead}</p>
      <p aria-live="polite"><b>${count || ""}</b> ${leftOut}</p>
      ${elsewhere.length > 0 ? otherLinks(elsewhere) : nothing}
      ${total > 0 ? results : nothing}
    </div>`;
    return dialog(MARKS.title, contents, () => {
      this.isOpen = false;
      this.visited = undefined;
      this.state.redraw();
    });
  }

  private mark(text: string): void {
    this.text = text;
    // If the text is too long to keep, an older one must not come back in its place.
    if (!store("sessionStorage", "marks", text)) store("sessionStorage", "marks", "");
    this.saveStatus = "";
    this.marks = markAll(text, this.choices);
    this.state.redraw();
  }

  private visit(hash: string): void {
    this.isOpen = false;
    this.openWork(hash);
    this.visited = this.state.problem;
    this.state.redraw();
  }

  private group(group: Group): Template {
    return html`<section class=${group.signature ? "" : "broken"}>
      <h3>${group.heading}</h3>
      <div class="tables">
        <table aria-label=${MARKS.title}>
          <thead><tr>${MARKS.columns.map((name) => html`<th>${name}</th>`)}</tr></thead>
          <tbody>${group.rows.map((row) => this.row(row))}</tbody>
        </table>
        ${classTable(group)}
      </div>
    </section>`;
  }

  private row(row: Row): Template {
    const { name, hash, result, note } = row;
    const toggle = (): void => {
      row.counts = !row.counts;
      this.choices.set(row.key, row.counts);
      const choices = [...this.choices].map(([key, counts]) => (counts ? "+" : "-") + key);
      store("sessionStorage", "marks-counted", JSON.stringify(choices));
      this.state.redraw();
    };
    const label = html`<bdi>${name}</bdi>`;
    return html`<tr>
      <td><input type="checkbox" aria-label=${MARKS.counts(name)} .checked=${live(row.counts)} @change=${toggle} /></td>
      <th scope="row" translate="no">${hash ? button(label, () => this.visit(hash), { kind: "link" }) : label}</th>
      <td>${result}${note && html` <i class="hint">(${note})</i>`}</td>
    </tr>`;
  }
}

function otherLinks(links: Elsewhere[]): Template {
  const entry = ({ address, before }: Elsewhere) =>
    html`<li><bdi>${before}</bdi> <a href=${address} target="_blank" rel="noreferrer">${clipped(address, 80)}</a></li>`;
  return html`<div class="elsewhere">
    <p>${MARKS.elsewhere(links.length)}</p>
    <ul translate="no">${links.map(entry)}</ul>
  </div>`;
}

function classTable({ rows, topics }: Group): Template {
  if (!rows.some(({ answers }) => answers)) return nothing;
  const row = (topic: string, at: number) => {
    const [right, answered] = perQuestion(rows, at);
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
