//! The paper's examples, and the inputs on which its printed pseudocode fails, letter for letter.

mod common;

use colored_bins::{Action, Branch, Line, Run, StopReason, pack};
use common::{capacity, letters};

fn run(text: &str, limit: Option<u64>) -> Run {
    Run::record(letters(text), capacity(limit))
}

#[test]
fn examples_come_out_letter_for_letter() {
    use Branch::*;
    for (text, limit, branch, bins) in [
        ("WWWWBBBYY", Some(3), Split, "BWB WBW YWY"),
        ("WWWWWWWWWWWWBBYGBYG", Some(4), Condense, "WBW WYW WBWY WGW WBW WGW"),
        ("WWWWWWWWBBYGBYG", Some(5), OddThenSplit, "WBWBW WYWGW BWYWG"),
        ("WWWWWWWWWWWWWWWBBYGBYG", Some(5), OddWithSpares, "WBWBW WYWGW WBWYW WGW W W W W"),
        ("WWWWBBBYY", None, OneBin, "BWBWBWYWY"),
        ("WWWWWWWWBBYY", None, Spares, "WBWBWYWYW W W W"),
        ("WWBBYY", None, OneBin, "BYWBWY"),
        ("WWWBY", Some(1), Singles, "W W W B Y"),
        ("WWWWWBY", Some(2), Condense, "WB WY W W W"),
        ("WWWWWWWBBYG", Some(4), Condense, "WBW WYWG WBW W"),
        ("WWWWWWWWWWWWWBBBYYGG", Some(6), Condense, "WBWBW WYWYW WGWBW WGW W W"),
        ("", Some(3), Empty, ""),
        ("WWW", Some(u64::MAX), OddWithSpares, "W W W"),
        ("WWWB", Some(u64::MAX - 1), Condense, "WBW W"),
    ] {
        let items = letters(text);
        assert_eq!(pack(&items, capacity(limit)).spell(&items), bins, "{text} at {limit:?}");
        assert_eq!(run(text, limit).census().branch(capacity(limit)), branch, "{text}");
    }
}

#[test]
fn condense_starts_from_the_initial_packing() {
    for (text, limit, initial, (f, p, m)) in [
        ("WWWWWWWWWWWWBBYGBYG", 4, "WBWB WYWG WBWY WGW W W W W", (3, 0, 4)),
        ("WWWWWWWWWWWWWBBBYYGG", 6, "WBWBWB WYWYWG WGW W W W W W", (2, 1, 5)),
    ] {
        let run = run(text, Some(limit));
        assert_eq!(run.initial_packing().spell(run.items()), initial);
        let sorting = run.frames().find(|frame| frame.line() == Line::Classify).unwrap();
        assert_eq!(sorting.step().action, Action::Classify { f, p, m });
    }
}

#[test]
fn condense_says_why_it_stopped() {
    for (text, limit, reason) in [
        ("WWWWWWWWWWWWBBYGBYG", 4, StopReason::NoMBin),
        ("WWWWWWWWWWWWWBBBYYGG", 6, StopReason::NoFBin),
        ("WWWWWWWBBYG", 4, StopReason::LastMBin),
        ("WWWWWBY", 2, StopReason::NoRoom),
    ] {
        let run = run(text, Some(limit));
        let stop = run.frame(run.step_count() - 2).unwrap();
        assert_eq!(stop.step().action, Action::Stop { reason }, "{text}");
    }
}

/// Links name steps by number, so the numbering is a stored format.
#[test]
fn steps_keep_their_numbers() {
    let phases = |text, limit| {
        let spell = |span: &colored_bins::PhaseSpan| format!("{:?} {}", span.phase, span.first);
        run(text, Some(limit)).phases().iter().map(spell).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(phases("WWWWWWWWWWWWBBYGBYG", 4), "Count 0, Initial 4, Condense 23, Done 31");
    assert_eq!(phases("WWWWWWWWBBYGBYG", 5), "Count 0, Initial 4, Row 10, Cut 20, Done 22");
}
