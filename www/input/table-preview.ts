// A table's first rows as they were split, with the settings that decide how it is read.
import { nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import type { Column, Preview, Reading } from "../../pkg/colored_bins.js";
import type { PageState } from "../modes/page-state.js";
import type { Input } from "../problem/problem.js";
import { button } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { TABLE } from "../words/table.js";

function menu<Value extends string>(
  label: string,
  options: [Value, string][],
  chosen: Value | undefined,
  choose: (value: Value) => void,
): Template {
  const change = (event: Event): void => choose((event.target as HTMLSelectElement).value as Value);
  const option = ([value, name]: [Value, string]) =>
    html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`;
  return html`<label><span>${label}</span><select aria-label=${label} @change=${change}>
    ${chosen === undefined ? html`<option hidden .selected=${live(true)}></option>` : nothing}
    ${options.map(option)}
  </select></label>`;
}

function settings(table: Preview, change: (settings: Partial<Input>) => void): Template {
  const { header, headerIsFixed, delimiter, delimiters, reading, colorColumn } = table;
  // Without a header a column has only its number, so that is how the choice is kept.
  const toggleHeader = (): void =>
    change({
      header: !header,
      column:
        colorColumn &&
        String(table.columns.findIndex(({ value }) => value === colorColumn.value) + 1),
    });
  const headerBox = html`<label>
    <input type="checkbox" .checked=${live(header)} @change=${toggleHeader} /><span>${TABLE.header}</span>
  </label>`;
  const delimiterMenu = menu(
    TABLE.delimiter,
    delimiters.map((one) => [one, TABLE.delimiterName(one)]),
    delimiter ?? undefined,
    // Other cells make other columns.
    (delimiter) => change({ delimiter, column: undefined }),
  );
  const readings: [Reading, string][] = [
    ["names", TABLE.rows],
    ["counts", TABLE.counts],
  ];
  return html`${headerIsFixed ? nothing : headerBox}${delimiters.length > 0 ? delimiterMenu : nothing}
    ${menu(TABLE.reading, readings, reading ?? undefined, (readAs) => change({ readAs }))}`;
}

/** In a wide table, the column that gives the color may be far to the right. */
function scrollToColumn(heading: Element | undefined): void {
  queueMicrotask(() => {
    const box = heading?.closest(".cells");
    if (!heading || !box) return;
    const beyond = heading.getBoundingClientRect().right - box.getBoundingClientRect().right;
    if (beyond > 0) box.scrollLeft += beyond + box.clientWidth / 4;
  });
}

export function tablePreview(state: PageState, table: Preview): Template {
  const change = (settings: Partial<Input>): void => state.vary({ ...state.typed, ...settings });
  const isColor = (column?: Column): boolean => column?.value === table.colorColumn?.value;
  const heading = (column: Column) =>
    html`<th scope="col" ${ref(isColor(column) ? scrollToColumn : undefined)}>
      ${button(html`<bdi>${column.name}</bdi>`, () => change({ column: column.value }), { pressed: isColor(column) })}
      ${column.value === table.countColumn?.value ? TABLE.isCount : nothing}
    </th>`;
  function cell(text: string, at: number): Template {
    const column = table.columns[at];
    const choose = (): void => change({ column: column?.value });
    return html`<td class=${isColor(column) ? "color" : ""} @click=${choose}><bdi>${text}</bdi></td>`;
  }
  return html`<div class="table-preview" role="group" aria-label=${TABLE.name}>
    <div class="cells" translate="no">
      <table>
        <thead><tr>${table.columns.map(heading)}</tr></thead>
        <tbody>${table.rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
      </table>
    </div>
    <div class="settings">
      <p><b>${TABLE.hint(table)}</b><br />${TABLE.extent(table)}</p>
      ${settings(table, change)}
    </div>
  </div>`;
}
