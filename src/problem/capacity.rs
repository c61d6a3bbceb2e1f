//! How much a bin holds.

use std::num::{IntErrorKind, NonZeroU64};
use std::str::FromStr;

use crate::text::ascii;

/// The most items a bin may hold, the paper's L.
///
/// ```
/// use colored_bins::Capacity;
///
/// assert_eq!("4".parse(), Capacity::new(4));
/// assert_eq!("٤".parse(), Capacity::new(4));
/// assert_eq!("none".parse(), Ok(Capacity::Unlimited));
/// assert!(Capacity::new(0).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capacity {
    /// No limit: the zero-weight problem.
    Unlimited,
    /// At most this many items: the unit-weight problem.
    Limited(NonZeroU64),
}

/// A capacity that is not a whole number from 1 up.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("The capacity must be a whole number from 1 up, not {}.", quoted(.0))]
pub struct CapacityError(String);

fn quoted(text: &str) -> String {
    if text.is_empty() { "blank".into() } else { format!("“{text}”") }
}

impl Capacity {
    /// A capacity of `limit` items.
    ///
    /// # Errors
    /// If `limit` is 0.
    pub fn new(limit: u64) -> Result<Self, CapacityError> {
        NonZeroU64::new(limit).map(Self::Limited).ok_or_else(|| CapacityError(limit.to_string()))
    }

    /// The limit, if there is one.
    pub fn limit(self) -> Option<u64> {
        match self {
            Self::Unlimited => None,
            Self::Limited(limit) => Some(limit.get()),
        }
    }

    /// The limit as a length. Past any possible bin, its exact value makes no difference.
    pub(crate) fn slots(self) -> usize {
        self.limit().and_then(|limit| limit.try_into().ok()).unwrap_or(usize::MAX)
    }
}

impl FromStr for Capacity {
    type Err = CapacityError;

    fn from_str(text: &str) -> Result<Self, CapacityError> {
        let refusal = || CapacityError(text.trim().chars().take(40).collect());
        let text = ascii::number_to_ascii(text.trim()).ok_or_else(refusal)?;
        if text.eq_ignore_ascii_case("none") {
            return Ok(Self::Unlimited);
        }
        let all_digits = text.bytes().all(|byte| byte.is_ascii_digit());
        match text.parse() {
            Ok(limit) => Self::new(limit),
            Err(error) if all_digits && *error.kind() == IntErrorKind::PosOverflow => {
                // Past 64 bits only the parity still matters: it picks the branch.
                Self::new(u64::MAX - u64::from(text.ends_with(['0', '2', '4', '6', '8'])))
            }
            Err(_) => Err(refusal()),
        }
    }
}
