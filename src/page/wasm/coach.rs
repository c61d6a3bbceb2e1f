//! Bindings for Pack's coach and hints.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::recording::Recording;
use super::values::{Thrown, from_js, to_js};
use crate::page::classroom::board::Board;
use crate::page::classroom::hint::{Hint, hint};
use crate::page::classroom::reach::{Reach, items_to_move, reach};

#[wasm_bindgen]
impl Recording {
    /// `None` if the board breaks a rule.
    pub fn reach(&self, board: Ts<Board>) -> Thrown<Option<Ts<Reach>>> {
        reach(&self.run, &from_js(&board)?).as_ref().map(to_js).transpose()
    }

    /// `None` if the board breaks a rule.
    #[wasm_bindgen(js_name = itemsToMove)]
    pub fn items_to_move(&self, board: Ts<Board>) -> Thrown<Option<usize>> {
        Ok(items_to_move(&self.run, &from_js(&board)?))
    }

    /// `None` if the board is finished and optimal.
    pub fn hint(&self, board: Ts<Board>) -> Thrown<Option<Ts<Hint>>> {
        hint(&self.run, &from_js(&board)?).as_ref().map(to_js).transpose()
    }
}
