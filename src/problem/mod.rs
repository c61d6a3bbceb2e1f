//! The problem itself: what is given, what a packing is, and how good one can be.

pub mod bounds;
pub mod capacity;
pub mod census;
pub mod check;
pub mod items;
pub mod packing;
