//! Bindings for the exercises, the item editor and the comparisons.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::recording::Recording;
use super::values::{Thrown, error, from_js, to_js};
use crate::page::classroom::answers::{self, Marked};
use crate::page::classroom::board::{Assessment, Board, Spot};
use crate::page::classroom::case_map::{self, Region};
use crate::page::classroom::edit::{self, Edit, Edited};
use crate::page::classroom::fresh::{self, Fresh};
use crate::page::classroom::greedy::{first_fit, most_frequent_first};
use crate::page::classroom::quiz::{self, Answer, Question};
use crate::page::view::contents::Contents;
use crate::{Branch, Violation};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum MoveOutcome {
    Board(Board),
    Refused(Violation),
}

#[wasm_bindgen(js_name = freshProblem)]
pub fn fresh_problem(branch: Ts<Branch>, seed: u32) -> Thrown<Ts<Fresh>> {
    to_js(&fresh::problem(from_js(&branch)?, seed))
}

#[wasm_bindgen(js_name = withAnswer)]
pub fn with_answer(link: &str, answer: Ts<Answer>) -> Thrown<String> {
    Ok(answers::with_answer(link, &from_js(&answer)?))
}

#[wasm_bindgen]
impl Recording {
    pub fn edited(&self, edit: Ts<Edit>) -> Thrown<Ts<Edited>> {
        to_js(&edit::apply(from_js(&edit)?, self.run.items(), self.table.as_ref(), self.reading)?)
    }

    /// The regions of the map at this run's capacity.
    pub fn regions(&self, rows: usize, step: usize) -> Thrown<Vec<Ts<Region>>> {
        case_map::regions(rows, step, self.run.capacity()).iter().map(to_js).collect()
    }

    /// The counts of this run's colors, and of any that must be added, at a cell of the map.
    #[wasm_bindgen(js_name = countsAt)]
    pub fn counts_at(&self, max_count: usize, other_count: usize) -> Vec<usize> {
        let max_color = self.run.census().max_color.into();
        case_map::counts_at(self.run.items().counts(), max_color, max_count, other_count)
    }

    #[wasm_bindgen(js_name = firstFit)]
    pub fn first_fit(&self) -> Thrown<Ts<Board>> {
        to_js(&first_fit(self.run.items(), self.run.capacity()))
    }

    #[wasm_bindgen(js_name = mostFrequentFirst)]
    pub fn most_frequent_first(&self) -> Thrown<Ts<Board>> {
        to_js(&most_frequent_first(self.run.items(), self.run.capacity()))
    }

    pub fn questions(&self) -> Thrown<Vec<Ts<Question>>> {
        quiz::questions(&self.run).iter().map(to_js).collect()
    }

    pub fn marked(&self, link: &str) -> Thrown<Vec<Ts<Marked>>> {
        answers::marked(&self.run, link).map_err(error)?.iter().map(to_js).collect()
    }

    #[wasm_bindgen(js_name = boardAt)]
    pub fn board_at(&self, step: usize) -> Thrown<Ts<Board>> {
        to_js(&Board::of_frame(&self.frame(step)?))
    }

    #[wasm_bindgen(js_name = boardContents)]
    pub fn board_contents(&self, board: Ts<Board>, places: usize) -> Thrown<Ts<Contents>> {
        to_js(&Contents::of_board(&self.run, &from_js(&board)?, places))
    }

    #[wasm_bindgen(js_name = tryMove)]
    pub fn try_move(
        &self,
        board: Ts<Board>,
        from: Ts<Spot>,
        to: Ts<Spot>,
    ) -> Thrown<Ts<MoveOutcome>> {
        let moved = from_js(&board)?.moved(&self.run, from_js(&from)?, from_js(&to)?);
        to_js(&moved.map_or_else(MoveOutcome::Refused, MoveOutcome::Board))
    }

    pub fn assess(&self, board: Ts<Board>) -> Thrown<Ts<Assessment>> {
        to_js(&from_js(&board)?.assess(&self.run))
    }

    #[wasm_bindgen(js_name = boardToLink)]
    pub fn board_to_link(&self, board: Ts<Board>) -> Thrown<String> {
        Ok(from_js(&board)?.to_link(self.run.items()))
    }

    #[wasm_bindgen(js_name = boardFromLink)]
    pub fn board_from_link(&self, link: &str) -> Thrown<Ts<Board>> {
        to_js(&Board::from_link(self.run.items(), link).map_err(error)?)
    }
}
