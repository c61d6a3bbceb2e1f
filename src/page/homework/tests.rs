use super::problems::{self, CASES, TestProblem};
use super::report::report;
use super::verdict::{Fault, Judgment, judge};
use super::written::read;
use crate::{Census, Items, pack};

fn verdict(items: &str, capacity: &str, packing: &str) -> Judgment {
    let items: Items = items.parse().unwrap();
    judge(&items, capacity.parse().unwrap(), &read(&items, packing))
}

fn bins(items: &str, packing: &str) -> String {
    let answer = read(&items.parse().unwrap(), packing);
    let label = |&color: &u16| answer.labels[usize::from(color)].as_str();
    let spell = |bin: &Vec<u16>| bin.iter().map(label).collect::<Vec<_>>().join("+");
    answer.bins.iter().map(spell).collect::<Vec<_>>().join(" ")
}

fn right_lines() -> Vec<String> {
    problems::all().iter().map(|it| pack(&it.items, it.capacity).spell(&it.items)).collect()
}

#[test]
fn a_packing_is_read_however_it_is_printed() {
    for packing in [
        "WBW WY",
        " wbw  wy \r\n",
        "WBW/WY",
        "WBW | WY",
        "WBW,WY",
        "WBW\nWY",
        "[WBW] [WY]",
        "['WBW', 'WY', '']",
        r#"["WBW","WY"]"#,
        "W B W / W Y",
        "W B W, W Y",
        "W,B,W W,Y",
        "W-B-W W-Y",
        "[['W', 'B', 'W'], ['W', 'Y']]",
        "[('W', 'B', 'W'), ('W', 'Y')]",
        r#"[["W","B","\u0057"],["W","Y"]]"#,
        "[[W B W] [W Y]]",
        "[\n [\n  'W',\n  'B',\n  'W'\n ],\n [\n  'W',\n  'Y'\n ]\n]",
    ] {
        assert_eq!(bins("WWWBY", packing), "W+B+W W+Y", "{packing}");
    }
    for packing in ["W B W", "['W', 'B', 'W']", "[['W'], ['B'], ['W']]", "W/B/W"] {
        assert_eq!(bins("WWB", packing), "W B W", "{packing}");
    }
    assert_eq!(bins("WWB", "[['W', 'B', 'W']]"), "W+B+W");
}

#[test]
fn names_keep_their_own_spaces_and_marks() {
    let items = r#"["hard rock", "rock", "AC/DC", "Grün", "a, b"]"#;
    for packing in [
        "Hard Rock, AC/DC, rock\nGRÜN, \"a, b\"",
        r#"[["hard rock", "AC/DC", "rock"], ["Gr\u00fcn", "a, b"]]"#,
        "hard rock AC/DC rock / grün a, b",
        "[['hard rock', 'AC/DC', 'rock'], ['Grün', 'a, b']]",
    ] {
        assert_eq!(bins(items, packing), "hard rock+AC/DC+rock Grün+a, b", "{packing}");
    }
    assert_eq!(bins("rock, jazz", "rock, jazz, rocket"), "rock+jazz+rocket");
}

#[test]
fn each_fault_is_named_with_its_place_and_color() {
    let missing = Fault::Missing { color: "Y".into(), count: 1 };
    for (packing, fault, words) in [
        ("WB YWW", Fault::SameColor { bin: 1, slot: 2 }, "bin 2, items 2 and 3 are both W"),
        ("W BWYW", Fault::OverCapacity { bin: 1 }, "Bin 2 holds 4 items, but the capacity is 3"),
        ("WBW WYB", Fault::Extra { bin: 1, slot: 2 }, "extra B: the problem has only 1"),
        ("WBW WX", Fault::Extra { bin: 1, slot: 1 }, "“X”"),
        ("WBW W", missing, "1 Y item is missing"),
        ("WB WY W", Fault::TooManyBins, "3 bins where 2 will do"),
    ] {
        let verdict = verdict("WWWBY", "3", packing);
        assert_eq!(verdict.legal, fault == Fault::TooManyBins);
        assert_eq!((verdict.optimal, verdict.fault), (false, Some(fault)));
        assert!(verdict.message.contains(words), "{}", verdict.message);
    }
    assert!(verdict("WWWBY", "3", "YW WBW").optimal);
    assert!(verdict("WWWBY", "3", r#"[["Y","W"],[],["W","B","W"]]"#).optimal);
}

#[test]
fn too_many_bins_names_a_bound_that_the_optimum_meets() {
    let initial = "WBWB WYWG WBWY WGW W W W W";
    for (items, capacity, packing, bound) in [
        ("WWBB", "2", "WB W B", "“Total room” gives 2"),
        ("WWWWB", "none", "W W W WB", "“Separators” gives 3: 4 W minus 1 other."),
        ("12 W, 3 B, 2 Y, 2 G", "4", initial, "“Every other slot” gives 6: 12 W, at most 2"),
    ] {
        let message = verdict(items, capacity, packing).message;
        assert!(message.contains(bound), "{message}");
    }
}

#[test]
fn thousands_of_unknown_colors_are_one_fault() {
    let packing: String = ('\u{4e00}'..'\u{9fff}').chain('\u{20000}'..'\u{2ffff}').collect();
    assert_eq!(verdict("WB", "2", &packing).fault, Some(Fault::Extra { bin: 0, slot: 0 }));
}

#[test]
fn the_problems_go_smallest_first_and_cover_every_case() {
    let all = problems::all();
    assert!(all.is_sorted_by_key(|problem| problem.items.len()));
    // So that a line which is out of step cannot pass for the answer to its neighbor.
    let sorted = |it: &TestProblem| {
        let mut letters = Vec::from(it.letters);
        letters.sort();
        letters
    };
    assert!(all.windows(2).all(|pair| sorted(&pair[0]) != sorted(&pair[1])));
    let count = |test: &dyn Fn(&TestProblem) -> bool| all.iter().filter(|it| test(it)).count();
    for (case, name) in CASES.iter().enumerate() {
        assert!(count(&|it| it.case() == case) >= 15, "{name}");
    }
    for limit in ["1", "2", "none"] {
        assert!(count(&|it| it.limit == limit) >= 15, "{limit}");
    }
    let is_tied = |it: &TestProblem| {
        let most = Census::of(&it.items).max_count;
        it.items.counts().iter().filter(|&&count| count == most).count() > 1
    };
    assert!(count(&is_tied) >= 15);
    // A program must not get by with taking W, or the first color, for MaxColor.
    assert!(count(&|it| it.items.label(Census::of(&it.items).max_color) != "W") >= 15);
    assert!(count(&|it| Census::of(&it.items).max_color != 0) >= 15);
}

#[test]
fn the_problems_hold_the_papers_examples_and_the_pseudocodes_failures() {
    let examples = "WWWWBBBYY 3,WWWWWWWWWWWWBBYGBYG 4,WWWWWWWWBBYGBYG 5,WWWWBBBYY none,\
                    WWWWWWWWWWWWWWWBBYGBYG 5,WWWWWWWWBBYY none";
    let failures = "WWBBYY none,WWWBY 1,WWWWWBY 2,WWWWWWWBBYG 4";
    for problem in examples.split(',').chain(failures.split(',')) {
        assert!(problems::TEXT.lines().any(|line| line == problem), "{problem}");
    }
}

#[test]
fn right_output_passes_in_any_style() {
    let spaced = |bin: &str| bin.chars().map(String::from).collect::<Vec<_>>().join(" ");
    let styles: [&dyn Fn(&str) -> String; 4] = [
        &|line| format!("{line}\r\n\r\n"),
        &|line| line.split(' ').map(spaced).collect::<Vec<_>>().join(" / ") + "\n",
        &|line| format!("{:?}\n", line.split(' ').collect::<Vec<_>>()),
        &|line| {
            let bins: Vec<Vec<char>> = line.split(' ').map(|bin| bin.chars().collect()).collect();
            format!("{bins:?}\n")
        },
    ];
    for style in styles {
        let report = report(&right_lines().iter().map(|line| style(line)).collect::<String>());
        assert_eq!(report.right, report.total, "{:?}", report.failure);
    }
}

#[test]
fn a_stray_or_missing_line_is_named_wherever_it_is() {
    let right = right_lines();
    for at in (0..=right.len()).step_by(10) {
        let mut outputs = Vec::new();
        for stray in ["D = 2", "W", "[]"].iter().filter(|&&stray| at > 0 || stray != "W") {
            outputs.push([&right[..at], &[stray.to_string()], &right[at..]].concat());
        }
        if at < right.len() {
            outputs.push([&right[..at], &right[at + 1..]].concat());
            outputs.push(right[..at].to_vec());
        }
        for lines in outputs {
            let report = report(&lines.join("\n"));
            assert_eq!(report.out_of_step.map(|it| it.line), Some(at + 1), "{:?}", lines.get(at));
            assert_eq!((report.right, report.failure.is_none()), (at, true));
        }
    }
}

#[test]
fn a_wrong_line_is_not_taken_for_a_stray_one() {
    let mut lines = right_lines();
    (lines[0], lines[20]) = (String::new(), "Error: 1/0".into());
    let whole = report(&lines.join("\n"));
    assert_eq!((whole.right, whole.out_of_step.is_none()), (whole.total - 2, true));
    assert_eq!(whole.failure.unwrap().line, 1);

    lines.insert(50, "debug".into());
    assert_eq!(report(&lines.join("\n")).out_of_step.unwrap().line, 51);
}
