//! Guessing what a text means.

pub mod counts;
pub mod digits;
pub mod json;
pub mod list;
pub mod not_items;
pub mod table;
pub mod titles;
pub mod typed;
pub mod vocabulary;

use super::literal::{cells, collector, label, letters, number, unicode};
use super::{Cause, Choice, Parsed, Reading, error};
