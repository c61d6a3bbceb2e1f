//! Colored bin packing in linear time: the fewest bins of capacity L, with no two neighbors in a
//! bin of the same color.
//!
//! The algorithms are Zero-Weight, Split, Unit-Weight and Condense, from "Colored Bin Packing" by
//! Alsarhan, Chia, Christman, Fu and Jin (arXiv 1508.07380).
//!
//! ```
//! use colored_bins::{Bounds, Capacity, Items, check, pack};
//!
//! let items: Items = "12 W, 3 B, 2 Y, 2 G".parse()?;
//! let capacity = Capacity::new(4)?;
//! let packing = pack(&items, capacity);
//!
//! // It is legal, and it meets a lower bound, so it is optimal.
//! check(&items, capacity, packing.bins())?;
//! assert_eq!(packing.bin_count(), Bounds::of(&items, capacity).best());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Run`] records the same solver step by step. To arrange values of your own, see
//! [`Items::from_labels`] and [`Packing::order`].

// The algorithm: the problem's terms, the solver, and a recording of its steps.
mod problem;
mod run;
mod solver;

// Reading items as people type and save them. The algorithm needs none of it.
mod text;

// What serves the page: exercises, views of a run, and the boundary with JavaScript.
#[cfg(feature = "wasm")]
mod page;

pub use problem::bounds::Bounds;
pub use problem::capacity::{Capacity, CapacityError};
pub use problem::census::{Branch, Census};
pub use problem::check::{Violation, check};
pub use problem::items::{Color, Items, LimitError, MAX_COLORS, MAX_ITEMS};
pub use problem::packing::Packing;
pub use run::{Action, BinView, Frame, Phase, PhaseSpan, Run, Step};
/// The name that [`StepKind`] had in version 0.1.0.
#[doc(no_inline)]
pub use solver::StepKind as Line;
pub use solver::{BinKind, StepKind, StopReason, pack};
pub use text::{
    Cause, Column, MAX_TEXT_BYTES, ParseError, Parsed, Place, Reading, Settings, Table, decode,
    parse, parse_column, parse_with, to_csv, write,
};
