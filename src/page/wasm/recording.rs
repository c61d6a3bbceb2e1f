//! A recorded run, held in wasm memory for the page to ask about.

use std::cell::OnceCell;

use js_sys::JsString;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{self, TextSettings, Thrown, error, from_js, to_js};
use crate::page::classroom::board::Board;
use crate::page::view::identity;
use crate::page::view::places::Places;
use crate::text::Rival;
use crate::text::csv::{self, Csv};
use crate::text::preview::{self, Preview};
use crate::{Capacity, Column, Frame, Parsed, Reading, Run, Table, to_csv};

#[wasm_bindgen]
pub struct Recording {
    pub(super) run: Run,
    pub(super) places: Places,
    pub(super) reading: Reading,
    understood: Understood,
    pub(super) table: Option<Table>,
    positions: OnceCell<Vec<u32>>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Understood {
    reading: Reading,
    skipped: Vec<String>,
    /// Those of `skipped` that plainly only head the items.
    headers: Vec<String>,
    /// What was guessed in doubt or left unused, and which setting would change it.
    notes: Vec<String>,
    /// The settings that the notes name.
    rivals: Vec<Rival>,
    /// The columns that could give the color. Empty unless the text is a table.
    columns: Vec<Column>,
    /// The one that did.
    color_column: Option<Column>,
    /// The one that said how many items each row is.
    count_column: Option<Column>,
}

impl Understood {
    pub(super) fn of(parsed: &Parsed) -> Self {
        let Parsed { reading, skipped, headers, notes, rivals, table, .. } = parsed;
        let table = table.as_ref();
        Self {
            reading: *reading,
            skipped: skipped.clone(),
            headers: headers.clone(),
            notes: notes.clone(),
            rivals: rivals.clone(),
            columns: table.map(|table| table.columns().to_vec()).unwrap_or_default(),
            color_column: table.map(|table| table.color_column().clone()),
            count_column: table.and_then(Table::count_column).cloned(),
        }
    }
}

#[wasm_bindgen]
impl Recording {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &JsString, capacity: &str, settings: Ts<TextSettings>) -> Thrown<Self> {
        let capacity = values::capacity(capacity)?;
        Ok(Self::of(values::parsed(text, &settings)?, capacity))
    }

    #[wasm_bindgen(js_name = ofColors)]
    pub fn of_colors(colors: &[u32], capacity: &str) -> Thrown<Self> {
        Ok(Self::of(
            Parsed::of(values::numbered(colors)?, Reading::Names),
            values::capacity(capacity)?,
        ))
    }

    pub fn understood(&self) -> Thrown<Ts<Understood>> {
        to_js(&self.understood)
    }

    /// What the item's row is called, if rows have names.
    #[wasm_bindgen(js_name = itemName)]
    pub fn item_name(&self, item: usize) -> Option<String> {
        let table = self.table.as_ref()?;
        table.full_name(*self.input_positions().get(item)? as usize)
    }

    /// The input position of each item, by item number.
    pub fn positions(&self) -> Vec<u32> {
        self.input_positions().to_vec()
    }

    /// The rows in packed order.
    pub fn csv(&self) -> Thrown<String> {
        let items = self.run.items();
        let packing = self.run.packing();
        self.csv_of(packing.split(&packing.order(items)))
    }

    /// The rows in the order of these bins, less the empty ones.
    #[wasm_bindgen(js_name = boardCsv)]
    pub fn board_csv(&self, board: Ts<Board>) -> Thrown<String> {
        let mut bins = from_js(&board)?.bins;
        bins.retain(|bin| !bin.is_empty());
        for item in bins.iter_mut().flatten() {
            let position = self.input_positions().get(*item as usize);
            *item = *position.ok_or_else(|| error(format!("There is no item {item}.")))?;
        }
        self.csv_of(bins.iter().map(Vec::as_slice))
    }
}

impl Recording {
    fn of(parsed: Parsed, capacity: Capacity) -> Self {
        Self {
            understood: Understood::of(&parsed),
            run: Run::record(parsed.items, capacity),
            places: Places::default(),
            reading: parsed.reading,
            table: parsed.table,
            positions: OnceCell::new(),
        }
    }

    fn csv_of<'a>(&self, bins: impl IntoIterator<Item = &'a [u32]>) -> Thrown<String> {
        csv::check_size(self.run.items(), self.table.as_ref())?;
        Ok(to_csv(self.run.items(), self.table.as_ref(), bins))
    }

    pub(super) fn frame(&self, step: usize) -> Thrown<Frame<'_>> {
        self.run.frame(step).ok_or_else(|| error(format!("There is no step {step}.")))
    }

    fn input_positions(&self) -> &[u32] {
        self.positions.get_or_init(|| identity::positions(&self.run))
    }
}

/// A plausible reading that gives other items than `read_as` does, or gives some where it fails.
#[wasm_bindgen(js_name = otherReading)]
pub fn other_reading(text: &JsString, read_as: Option<String>) -> Thrown<Option<Ts<Reading>>> {
    let other = crate::page::view::other_reading::other_reading(
        &values::text(text)?,
        values::reading(read_as)?,
    );
    other.as_ref().map(to_js).transpose()
}

/// The top of a table and the settings in force, even if reading it is refused. Nothing for text
/// that is plainly letters, names or counts, or that is too large to read.
#[wasm_bindgen(js_name = previewTable)]
pub fn preview_table(text: &JsString, settings: Ts<TextSettings>) -> Thrown<Option<Ts<Preview>>> {
    let Ok(text) = values::text(text) else { return Ok(None) };
    let settings = values::settings(&settings)?;
    preview::preview(&text, &settings).as_ref().map(to_js).transpose()
}

#[derive(Deserialize, Tsify)]
pub struct CsvRows(Vec<Vec<String>>);

/// CSV that a spreadsheet opens rightly, and never runs.
#[wasm_bindgen(js_name = toCsv)]
pub fn rows_to_csv(rows: Ts<CsvRows>) -> Thrown<String> {
    let mut csv = Csv::default();
    for row in from_js(&rows)?.0 {
        csv.push_row(row.iter().map(String::as_str));
    }
    Ok(csv.finish())
}
