//! Cutting text into cells and items.

pub mod cells;
pub mod collector;
pub mod grid;
pub mod json;
pub mod label;
pub mod letters;
pub mod number;
pub mod unicode;

use super::guess::vocabulary;
use super::{Cause, Parsed, Reading, error};
