//! What the page needs to know of a text and its run in order to draw it and to speak of it.

pub mod condense;
pub mod contents;
pub mod identity;
pub mod other_reading;
pub mod overview;
pub mod places;
pub mod summary;
