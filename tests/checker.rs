//! The checker names each broken rule and its place.

mod common;

use colored_bins::{Capacity, Violation, check};
use common::{capacity, letters};

#[test]
fn each_rule_is_named_with_its_place() {
    let verdict = |bins: &[&[u16]]| check(&letters("WWWBY"), capacity(Some(3)), bins);
    assert_eq!(verdict(&[&[0, 1, 0], &[2, 0]]), Ok(()));
    assert_eq!(verdict(&[&[0], &[0, 1, 0, 2]]), Err(Violation::OverCapacity { bin: 1, size: 4 }));
    assert_eq!(
        verdict(&[&[1, 0], &[2, 0, 0]]),
        Err(Violation::SameColor { bin: 1, slot: 2, color: 0 })
    );
    assert_eq!(verdict(&[&[0, 1], &[1]]), Err(Violation::Extra { bin: 1, slot: 0, color: 1 }));
    assert_eq!(verdict(&[&[9]]), Err(Violation::Extra { bin: 0, slot: 0, color: 9 }));
    assert_eq!(verdict(&[&[0, 1, 2]]), Err(Violation::Missing { color: 0, count: 2 }));
    assert_eq!(
        verdict(&[&[0, 0]]).unwrap_err().to_string(),
        "In bin 1, items 1 and 2 have the same color."
    );
}

#[test]
fn a_capacity_is_a_whole_number_from_one_up() {
    for text in ["0", "-1", "2.5", "four", "NaN", "99999999999999999999999.5"] {
        let message = text.parse::<Capacity>().unwrap_err().to_string();
        assert!(message.contains(&format!("“{text}”")), "{message}");
    }
    assert!("".parse::<Capacity>().unwrap_err().to_string().ends_with("not blank."));
    let parity = |text: &str| text.parse::<Capacity>().unwrap().limit().unwrap() % 2;
    assert_eq!((parity("100000000000000000000000"), parity("100000000000000000000001")), (0, 1));
}
