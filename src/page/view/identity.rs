//! Which input row each item of a run stands for.

use crate::Run;

/// The input position of each of the run's items, by item number. O(n log n).
///
/// Condense moves items past others of their color, while [`Packing::order`](crate::Packing::order)
/// keeps each color in input order. Items of one color are alike to the solver, so they trade rows
/// here, and the run ends with every row where that order has it.
pub(crate) fn positions(run: &Run) -> Vec<u32> {
    let mut positions = vec![0; run.items().len()];
    let Some(result) = run.frames().next_back() else { return positions };
    let bins = (0..result.opened()).map(|bin| result.bin(bin));
    let items = bins.flat_map(|bin| (0..bin.len()).filter_map(move |slot| bin.item(slot)));
    for (item, position) in items.zip(run.packing().order(run.items())) {
        positions[item as usize] = position;
    }
    positions
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Capacity;

    #[test]
    fn only_condense_makes_items_trade_rows() {
        let of =
            |text: &str| positions(&Run::record(text.parse().unwrap(), Capacity::new(4).unwrap()));
        assert_eq!(of("WWBY"), [0, 1, 2, 3]);

        let traded = of("WWWWWWWWWWWWBBBBBBB");
        assert_ne!(traded, (0..19).collect::<Vec<_>>());
        assert!(traded[..12].iter().all(|&position| position < 12));
    }
}
