//! Helpers that several test files share.
#![allow(dead_code, reason = "each test file uses its own part")]

use colored_bins::{Capacity, Items, Reading, parse};
use proptest::test_runner::{Config, RngSeed};

pub fn capacity(limit: Option<u64>) -> Capacity {
    limit.map_or(Capacity::Unlimited, |limit| Capacity::new(limit).unwrap())
}

pub fn letters(text: &str) -> Items {
    parse(text, Some(Reading::Letters)).unwrap().items
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1508), failure_persistence: None, ..Config::default() }
}
