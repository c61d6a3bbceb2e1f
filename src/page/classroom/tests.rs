//! The exercises are private to the crate, so their tests live here.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::answers::{AnswersError, marked, with_answer};
use super::board::{Assessment, Board, PackingLinkError, Spot};
use super::edit::{Edit, apply};
use super::fresh;
use super::greedy::{first_fit, most_frequent_first};
use super::marking::{Mistake, Verdict, check_answer};
use super::quiz::{Answer, Ask, questions};
use crate::{Action, Branch, Color, Items, Reading, Run, Violation, parse};

pub(super) const PAPER: &str = "WWWWWWWWWWWWBBYGBYG";

pub(super) fn run(text: &str, capacity: &str) -> Run {
    let items = parse(text, Some(Reading::Letters)).unwrap().items;
    Run::record(items, capacity.parse().unwrap())
}

pub(super) fn runs() -> impl Strategy<Value = Run> {
    let text = prop_oneof!["[WBYG]{1,20}", "W{3,22}[BYG]{0,12}"];
    (text, "[1-8]|4|6|none").prop_map(|(text, capacity)| run(&text, &capacity))
}

pub(super) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1508), failure_persistence: None, ..Config::default() }
}

/// "Alternate, then the rest alone", with `true` for MaxColor. `None` if other items are left over.
fn alternated(run: &Run) -> Option<Vec<Vec<bool>>> {
    let mut left = [run.census().max_count, run.census().other_count];
    let mut bins = Vec::new();
    while left[0] > 0 {
        let mut bin = Vec::new();
        while bin.len() < run.capacity().slots() && left[bin.len() % 2] > 0 {
            left[bin.len() % 2] -= 1;
            bin.push(bin.len() % 2 == 0);
        }
        bins.push(bin);
    }
    (left[1] == 0).then_some(bins)
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn every_question_accepts_the_solver_and_rejects_what_is_illegal(run in runs()) {
        let questions = questions(&run);
        prop_assert!(questions.len() >= 3 && questions.is_sorted_by_key(|question| question.step));
        for question in &questions {
            prop_assert_eq!(check_answer(&run, question, &question.solver), Ok(()));
            let frame = run.frame(question.step).unwrap();
            let board = Board::of_frame(&frame);
            let bins = 0..frame.opened();
            let wrong: Vec<Answer> = match &question.solver {
                Answer::Number(number) => vec![Answer::Number(number + 1), Answer::Number(number - 1)],
                Answer::Choice(_) => vec![Answer::Choice(9)],
                Answer::Color(_) => {
                    let colors = run.items().labels().len() as Color;
                    let is_gone = |&color: &Color| color == colors || frame.tray(color).is_empty();
                    (0..=colors).filter(is_gone).map(Answer::Color).collect()
                }
                Answer::Bins(right) => {
                    let toggled = |odd| bins.clone().filter(|b| right.contains(b) != (*b == odd)).collect();
                    bins.clone().map(|odd| Answer::Bins(toggled(odd))).collect()
                }
                Answer::Move(..) => {
                    let all = bins.clone().flat_map(|from| bins.clone().map(move |to| (from, to)));
                    all.filter(|&(from, to)| {
                        from == to || board.clone().moved(&run, Spot::Bin(from), Spot::Bin(to)).is_err()
                    })
                    .map(|(from, to)| Answer::Move(from, to))
                    .collect()
                }
            };
            prop_assert!(!wrong.is_empty());
            for answer in wrong {
                prop_assert!(check_answer(&run, question, &answer).is_err(), "{question:?} took {answer:?}");
            }
        }
    }

    #[test]
    fn another_branch_is_right_only_if_following_it_gives_the_same_bins(run in runs()) {
        let census = run.census();
        let is_max = |bin: &[Color]| bin.iter().map(|&color| color == census.max_color).collect();
        let solved: Vec<Vec<bool>> = run.packing().bins().map(is_max).collect();
        let question = &questions(&run)[2];
        let Ask::Branch { options } = &question.ask else { panic!("{question:?}") };
        for (choice, &branch) in options.iter().enumerate() {
            let is_same = match branch {
                _ if question.solver == Answer::Choice(choice) => continue,
                Branch::OneBin => solved.len() == 1,
                Branch::Singles => solved.iter().all(|bin| bin.len() == 1),
                Branch::Spares => alternated(&run) == Some(solved.clone()),
                // Split may happen to end in the same bins, but it gets there by cutting a row.
                Branch::OddWithSpares => {
                    let cuts = run.frames().any(|frame| matches!(frame.step().action, Action::Cut { .. }));
                    !cuts && alternated(&run) == Some(solved.clone())
                }
                _ => false,
            };
            prop_assert_eq!(check_answer(&run, question, &Answer::Choice(choice)).is_ok(), is_same);
        }
    }

    #[test]
    fn the_solvers_answers_survive_a_link(run in runs()) {
        let solver: Vec<Answer> = questions(&run).into_iter().map(|one| one.solver).collect();
        let link = solver.iter().fold(String::new(), |link, answer| with_answer(&link, answer));
        let read = marked(&run, &link).unwrap();
        prop_assert!(read.iter().all(|one| one.verdict == Verdict::Right));
        prop_assert_eq!(read.into_iter().map(|one| one.answer).collect::<Vec<_>>(), solver);
    }

    #[test]
    fn any_moves_survive_a_link(
        run in runs(),
        moves in prop::collection::vec((0..16_usize, 0..14_usize), 1..40),
    ) {
        let items = run.items();
        let spot = |number: usize| match number.checked_sub(12) {
            Some(color) => Spot::Tray((color % items.labels().len()) as Color),
            None => Spot::Bin(number),
        };
        let colors_in = |board: &Board| -> Vec<Vec<Color>> {
            let color = |&item: &u32| items.sequence()[item as usize];
            board.bins.iter().map(|bin| bin.iter().map(color).collect()).collect()
        };
        let mut board = Board::default();
        for (from, to) in moves {
            board = board.clone().moved(&run, spot(from), spot(to)).unwrap_or(board);
            let opened = Board::from_link(items, &board.to_link(items)).unwrap();
            prop_assert_eq!(colors_in(&opened), colors_in(&board));
            prop_assert_eq!(opened.assess(&run), board.assess(&run));
        }
    }

    #[test]
    fn any_answers_survive_a_link(run in runs(), seed in 0..1000_usize, ending in "_?") {
        let mut link = String::new();
        let mut given = Vec::new();
        for (question, pick) in questions(&run).iter().zip((seed..).step_by(7)) {
            let bins = run.frame(question.step).unwrap().opened().max(1);
            let answer = match question.solver {
                Answer::Color(_) => Answer::Color((pick % run.items().labels().len()) as Color),
                Answer::Number(_) => Answer::Number((pick as i16 - 500).into()),
                Answer::Choice(_) => Answer::Choice(pick % 2),
                Answer::Bins(_) => Answer::Bins((0..bins).filter(|b| pick >> b & 1 == 1).collect()),
                Answer::Move(..) => Answer::Move(pick % bins, pick / bins % bins),
            };
            link = with_answer(&link, &answer) + &ending;
            given.push(answer);
            let read: Vec<_> = marked(&run, &link).unwrap().into_iter().map(|one| one.answer).collect();
            prop_assert_eq!(&read, &given);
        }
    }

    #[test]
    fn a_greedy_packing_is_legal_and_survives_a_link(run in runs()) {
        for method in [first_fit, most_frequent_first] {
            let board = method(run.items(), run.capacity());
            let opened = Board::from_link(run.items(), &board.to_link(run.items())).unwrap();
            let bins = board.bins.len();
            let best = run.packing().bin_count();
            prop_assert_eq!(opened.assess(&run), Assessment::Packed { bins, spare: bins - best });
        }
    }
}

#[test]
fn any_choice_that_the_paper_leaves_open_is_right() {
    let marked = |run: &Run, ask: Ask, answer| {
        check_answer(
            run,
            questions(run).iter().find(|question| question.ask == ask).unwrap(),
            &answer,
        )
    };
    let paper = run(PAPER, "4");
    assert_eq!(marked(&paper, Ask::SeparatorMove, Answer::Move(2, 7)), Ok(()));
    assert_eq!(marked(&paper, Ask::MaxMove, Answer::Move(7, 4)), Ok(()));
    assert!(marked(&paper, Ask::SeparatorMove, Answer::Move(0, 3)).is_err());
    assert_eq!(marked(&run("WWBBY", "3"), Ask::MaxColor, Answer::Color(1)), Ok(()));
    assert!(marked(&run("WWBBY", "3"), Ask::MaxColor, Answer::Color(2)).is_err());
    assert_eq!(
        marked(&run("WWWWWWWWWWWWWBBBYYGG", "6"), Ask::SeparatorMove, Answer::Move(0, 4)),
        Err(Mistake::WrongReceiver { receiver: 2 })
    );
}

/// Students hand such links in, so they must be marked the same in every release.
#[test]
fn a_handed_in_link_is_marked_afresh() {
    let paper = run(PAPER, "4");
    let verdicts = |link| {
        let letter = |one: &super::answers::Marked| match one.verdict {
            Verdict::Right => 'R',
            Verdict::Alternative => 'A',
            Verdict::Legal { .. } => 'L',
            Verdict::Wrong { .. } => 'W',
        };
        marked(&paper, link).map(|all| all.iter().map(letter).collect::<String>())
    };
    assert_eq!(verdicts("0_5_1_8_0.1.2_4.5.6.7_x_6_0.4_5.4_1.6_1_10").unwrap(), "RRRRRRRRRRRRR");
    assert_eq!(verdicts("1_-5_0_5_3_4_3_5_0.3_7.4_1.2_0_12").unwrap(), "WWWWWWWWLAWWW");
    assert_eq!(verdicts("").unwrap(), "");
    assert_eq!(verdicts("0_five"), Err(AnswersError::Malformed(2)));
    assert_eq!(verdicts("0_5_4"), Err(AnswersError::Malformed(3)));
    assert_eq!(verdicts("0_5_1_8_x_x_x_6_0.4_5.4_1.6_1_10_0"), Err(AnswersError::TooMany));
}

#[test]
fn first_fit_takes_the_items_as_they_come() {
    let run = run("WWWBBY", "3");
    assert_eq!(first_fit(run.items(), run.capacity()).to_link(run.items()), "012-01-0");
}

#[test]
fn both_greedy_methods_lose_on_the_papers_example() {
    let run = run(PAPER, "4");
    assert_eq!(first_fit(run.items(), run.capacity()).bins.len(), 12);
    let board = most_frequent_first(run.items(), run.capacity());
    assert_eq!(board.bins.iter().map(Vec::len).collect::<Vec<_>>(), [4, 4, 4, 3, 1, 1, 1, 1]);
}

#[test]
fn a_board_refuses_illegal_moves_and_checks_links_afresh() {
    let run = run("WWWB", "2");
    let open = |link| Board::from_link(run.items(), link);
    let moved =
        |link, from, to| open(link).unwrap().moved(&run, from, to).map(|b| b.to_link(run.items()));
    let same_color = Violation::SameColor { bin: 0, slot: 1, color: 0 };
    assert_eq!(moved("0", Spot::Tray(1), Spot::Bin(0)).unwrap(), "01");
    assert_eq!(moved("0-1-0", Spot::Bin(1), Spot::Tray(0)).unwrap(), "0--0");
    assert_eq!(moved("0", Spot::Tray(0), Spot::Bin(0)), Err(same_color));
    assert_eq!(
        moved("01", Spot::Tray(0), Spot::Bin(0)),
        Err(Violation::OverCapacity { bin: 0, size: 3 })
    );

    let assess = |link| open(link).unwrap().assess(&run);
    assert_eq!(assess(""), Assessment::Unfinished { left: 4, bins: 0 });
    assert_eq!(assess("01--0-0"), Assessment::Packed { bins: 3, spare: 0 });
    assert_eq!(assess("1-0-0-0"), Assessment::Packed { bins: 4, spare: 1 });
    assert_eq!(assess("00-01"), Assessment::Illegal { violation: same_color });
    assert_eq!(open("0-11"), Err(PackingLinkError::TooMany("B".into(), 2)));
    assert_eq!(open("0!"), Err(PackingLinkError::NoSuchColor('!', 1)));
}

#[test]
fn fresh_problems_take_their_branch() {
    use Branch::*;
    for branch in [Empty, OneBin, Spares, Split, Singles, Condense, OddThenSplit, OddWithSpares] {
        for seed in 0..50 {
            let problem = fresh::problem(branch, seed);
            let run = Run::record(problem.text.parse().unwrap(), problem.capacity.parse().unwrap());
            assert_eq!(run.census().branch(run.capacity()), branch);
        }
    }
}

#[test]
fn edits_keep_every_column_of_a_table() {
    let rows_after = |text: &str, column: &str, edit| {
        let parsed = crate::parse_column(text, column, None).unwrap();
        let edited = apply(edit, &parsed.items, parsed.table.as_ref(), parsed.reading).unwrap();
        let mut rows = csv::Reader::from_reader(edited.text.as_bytes());
        let rows: Vec<_> =
            rows.records().map(|row| row.unwrap().iter().collect::<Vec<_>>().join("|")).collect();
        (rows, edited.column)
    };
    let songs = "song;genre;mood\nHelp, \"me\";rock;sad\n=Blue;jazz;calm\nRain;rock;calm";
    let [help, blue, rain] = ["Help, \"me\"|rock|sad", "=Blue|jazz|calm", "Rain|rock|calm"];
    assert_eq!(rows_after(songs, "genre", Edit::Counts(vec![1, 1])).0, [help, blue]);
    assert_eq!(
        rows_after(songs, "genre", Edit::Counts(vec![2, 2])).0,
        [help, blue, "|jazz|", rain]
    );
    let (rows, column) = rows_after(songs, "mood", Edit::NewColor);
    assert_eq!(rows, [help, blue, rain, "||white"]);
    assert_eq!(column.as_deref(), Some("3"));
    let orders = [1, 2, 3, 4].map(|seed| rows_after(songs, "genre", Edit::Shuffle(seed)).0);
    assert!(orders.iter().any(|rows| rows != &[help, blue, rain]));
    for mut rows in orders {
        rows.sort();
        assert_eq!(rows, [blue, help, rain]);
    }
}

#[test]
fn edits_keep_the_form_and_order_of_the_text() {
    let edited = |text: &str, edit| {
        let parsed = parse(text, None).unwrap();
        apply(edit, &parsed.items, None, parsed.reading).map(|edited| edited.text)
    };
    assert_eq!(edited("2 W, 1 B", Edit::Counts(vec![3, 1])).unwrap(), "3 W, 1 B");
    assert_eq!(edited("BWYW", Edit::Counts(vec![0, 2, 1])).unwrap(), "WYW");
    assert_eq!(edited("WB", Edit::NewColor).unwrap(), "WBY");
    assert_eq!(edited("rock, white", Edit::NewColor).unwrap(), "rock, white, blue");
    assert!(edited("2000000 W", Edit::Counts(vec![2_000_001])).is_err());

    let shuffled = edited("12 W, 7 B", Edit::Shuffle(1)).unwrap();
    let mut counts = shuffled.parse::<Items>().unwrap().counts().to_vec();
    counts.sort_unstable();
    assert!(counts == [7, 12] && shuffled.contains("BW"));
}

#[test]
fn a_table_with_counts_keeps_a_row_for_each_count() {
    let parsed = parse("color,count,note\nred,3000,a\nblue,1000,b\nred,200,c", None).unwrap();
    let edited = |counts: &[usize]| {
        let edit = Edit::Counts(counts.to_vec());
        apply(edit, &parsed.items, parsed.table.as_ref(), parsed.reading).unwrap().text
    };
    assert_eq!(edited(&[3201, 1000]), "color,count,note\nred,3000,a\nblue,1000,b\nred,201,c\n");
    assert_eq!(edited(&[2999, 0, 2]), "color,count,note\nred,2999,a\nwhite,2,\n");
}
