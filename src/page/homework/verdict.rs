//! Whether a packing is right, and if not, why. Any legal packing with the fewest bins is right.

use serde::Serialize;
use tsify::Tsify;

use super::excerpt;
use crate::{Bounds, Capacity, Census, Color, Items, Violation, check};

/// A packing that was made elsewhere.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct GivenPacking {
    /// The names of the problem's colors, and then of any others that the bins hold.
    pub labels: Vec<String>,
    pub bins: Vec<Vec<Color>>,
}

/// What is said of a packing.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Judgment {
    /// Whether it holds exactly the items, within the capacity, with no neighbors alike.
    pub legal: bool,
    /// Whether it is legal and has the fewest bins.
    pub optimal: bool,
    /// The number of its bins that are not empty.
    pub bin_count: usize,
    /// The fewest bins that a legal packing can have.
    pub lower_bound: usize,
    /// The verdict and its cause, in a sentence or two.
    pub message: String,
    /// The first thing that is wrong, unless it is optimal.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
}

/// What is wrong with a packing. `bin` and `slot` count from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Fault {
    /// The item at `slot` has the color of the one before it.
    SameColor { bin: usize, slot: usize },
    /// The bin holds more than the capacity.
    OverCapacity { bin: usize },
    /// The item at `slot` is not among the items to pack.
    Extra { bin: usize, slot: usize },
    /// `count` items of the color with this name are in no bin.
    Missing { color: String, count: usize },
    /// It is legal, but fewer bins will do.
    TooManyBins,
}

pub fn judge(items: &Items, capacity: Capacity, answer: &GivenPacking) -> Judgment {
    let bin_count = answer.bins.iter().filter(|bin| !bin.is_empty()).count();
    let lower_bound = Bounds::of(items, capacity).best();
    let violation = check(items, capacity, &answer.bins).err();
    let bins = plural(bin_count, "bin");
    let (fault, message) = match violation {
        Some(violation) => {
            let (fault, message) = broken_rule(items, capacity, answer, violation);
            (Some(fault), message)
        }
        None if bin_count > lower_bound => {
            let bound = deciding_bound(items, capacity, answer);
            let message = format!("It is legal, but uses {bins} where {lower_bound} will do.");
            (Some(Fault::TooManyBins), format!("{message} {bound}"))
        }
        None => (None, format!("It is legal, and optimal with {bins}.")),
    };
    let (legal, optimal) = (violation.is_none(), fault.is_none());
    Judgment { legal, optimal, bin_count, lower_bound, message, fault }
}

fn broken_rule(
    items: &Items,
    capacity: Capacity,
    answer: &GivenPacking,
    violation: Violation,
) -> (Fault, String) {
    match violation {
        Violation::SameColor { bin, slot, color } => {
            let (name, number, next) = (answer.name(color), bin + 1, slot + 1);
            let message = format!("In bin {number}, items {slot} and {next} are both {name}.");
            (Fault::SameColor { bin, slot }, message + " Neighbors must differ in color.")
        }
        Violation::OverCapacity { bin, size } => {
            let (number, limit) = (bin + 1, capacity.slots());
            let message = format!("Bin {number} holds {size} items, but the capacity is {limit}.");
            (Fault::OverCapacity { bin }, message)
        }
        Violation::Extra { bin, slot, color } => {
            let (name, number) = (answer.name(color), bin + 1);
            let message = match items.counts().get(usize::from(color)) {
                Some(count) => {
                    format!("Bin {number} holds an extra {name}: the problem has only {count}.")
                }
                None => format!("Bin {number} holds “{name}”, which is no color of this problem."),
            };
            (Fault::Extra { bin, slot }, message)
        }
        Violation::Missing { color, count } => {
            let (name, all) = (answer.name(color), items.counts()[usize::from(color)]);
            let (packed, verb) = (all - count, if count == 1 { "item is" } else { "items are" });
            let message =
                format!("{count} {name} {verb} missing: the bins hold {packed} of {all}.");
            (Fault::Missing { color: answer.labels[usize::from(color)].clone(), count }, message)
        }
    }
}

/// Names a bound that the optimum meets, as the page's proof does.
fn deciding_bound(items: &Items, capacity: Capacity, answer: &GivenPacking) -> String {
    let bounds = Bounds::of(items, capacity);
    let Census { max_color, max_count, other_count, .. } = Census::of(items);
    let (most, slots, best) = (answer.name(max_color), capacity.slots(), bounds.best());
    let (name, reason) = if bounds.space == best && capacity.limit().is_none() {
        ("Total room", "a bin has no limit".to_owned())
    } else if bounds.space == best {
        ("Total room", format!("{} items, at most {slots} in a bin", items.len()))
    } else if bounds.separators == best {
        ("Separators", format!("{max_count} {most} minus {}", plural(other_count, "other")))
    } else {
        ("Every other slot", format!("{max_count} {most}, at most {} in a bin", slots.div_ceil(2)))
    };
    format!("The bound “{name}” gives {best}: {reason}.")
}

impl GivenPacking {
    fn name(&self, color: Color) -> String {
        excerpt(&self.labels[usize::from(color)], 40)
    }
}

pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
