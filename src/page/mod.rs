//! What only the page and the npm package need.
//!
//! None of it is part of the crate's interface, so the page is free to change.

mod classroom;
mod homework;
mod view;
mod wasm;
