//! Tables go in, and their rows come back.

mod common;

use colored_bins::{
    Capacity, Cause, Items, LimitError, Parsed, Reading, Settings, pack, parse, parse_column,
    parse_with, to_csv,
};
use common::seeded;
use proptest::prelude::*;
use proptest::sample::select;

fn packed_csv(parsed: &Parsed, capacity: Capacity) -> String {
    let packing = pack(&parsed.items, capacity);
    to_csv(&parsed.items, parsed.table.as_ref(), packing.split(&packing.order(&parsed.items)))
}

fn csv_of(text: &str) -> String {
    packed_csv(&parse(text, None).unwrap(), Capacity::Unlimited)
}

#[test]
fn a_doubtful_table_offers_columns_that_can_each_be_chosen() {
    for (table, names) in [
        ("Werk;Sparte\nEins;Rock\nZwei;Jazz\nDrei;Rock", ["Werk", "Sparte"]),
        ("Help,rock\nSo What,jazz\nAngie,rock", ["column 1 (Help)", "column 2 (rock)"]),
        ("team,team,name\na,x,Ann\nb,y,Bob\nc,x,Cy", ["team", "team"]),
    ] {
        let Cause::UnclearColumn(columns) = parse(table, None).unwrap_err().cause else {
            panic!("{table:?} is refused for another cause");
        };
        for ((column, name), colors) in columns.iter().zip(names).zip([3, 2]) {
            let parsed = parse_column(table, &column.value, None).unwrap();
            assert_eq!((column.name.as_str(), parsed.items.len()), (name, 3));
            assert_eq!(parsed.items.labels().len(), colors);
            assert_eq!(parsed.table.unwrap().color_column(), column);
        }
    }
}

#[test]
fn a_column_is_chosen_by_its_header_unless_that_is_shared_or_a_number() {
    let mut settings = Settings::default();
    settings.header = Some(true);
    let table = parse_with("genre,note,note,1\nrock,a,b,c", &settings).unwrap().table.unwrap();
    assert!(table.columns().iter().map(|column| &column.value).eq(["genre", "2", "3", "4"]));
}

#[test]
fn a_table_has_at_most_1000_columns() {
    let table = |width: usize| format!("genre{}\nrock,a\njazz,b", ",note".repeat(width - 1));
    assert_eq!(parse(&table(1_000), None).unwrap().items.len(), 2);
    assert_eq!(parse(&table(1_001), None).unwrap_err().cause, Cause::TooManyColumns);
}

#[test]
fn a_column_that_is_not_there_is_refused() {
    let cause = |text, column| parse_column(text, column, None).unwrap_err().cause;
    assert!(
        matches!(cause("song,genre\nHelp,rock", "3"), Cause::NoSuchColumn(_, all) if all.len() == 2)
    );
    assert_eq!(cause("WWB", "genre"), Cause::NoTable("genre".into()));
    assert_eq!(parse_column("Sparte\nU2\nU2", "sparte", None).unwrap().items.counts(), [2]);
}

#[test]
fn an_item_is_named_by_its_row() {
    let name =
        |text: &str, item| parse(text, None).unwrap().table.unwrap().name(item).map(String::from);
    assert_eq!(name("artist,title,genre\nDavis,So What,jazz", 0).unwrap(), "So What");
    assert_eq!(name("item,color,qty\nhat,red,2\ncap,red,0\nsock,red,1", 2).unwrap(), "sock");
    assert_eq!(name(r#"[{"genre": "rock", "title": "\u00c9"}]"#, 0).unwrap(), "É");
    assert_eq!(name("color,count\nW,2", 1), None);
    for (header, rows, wanted) in [
        (
            "Track URI,Album Name,Track Name,genre",
            "x:track:1,Blue,Help,rock\nx:track:2,Red,Up,pop",
            "Help",
        ),
        ("student_id,height,first_name,team", "S1,6-2,Ann,oak\nS2,6-1,Bob,elm", "Ann"),
        ("Title,FullName,team", "Dr,Ann Fox,oak\nDr,Bob Owl,elm", "Ann Fox"),
        ("Timestamp,Mood,team", "1/2 9:00,glad,oak\n1/2 9:01,glad,elm", "1/2 9:00"),
        ("Wer,Was,genre", "Owls,Help,rock\nOwls,Up,pop\nBees,Go,pop", "Help"),
    ] {
        assert_eq!(name(&format!("{header}\n{rows}"), 0).unwrap(), wanted, "{header}");
    }
}

#[test]
fn every_reading_gives_a_row_for_each_item() {
    let expected = "bin,position,color\r\n1,1,W\r\n1,2,B\r\n1,3,W\r\n";
    for text in
        ["WWB", "2 W, 1 B", "W,2\nB,1", "color,count\nW,2\nB,1\nTotal,3", r#"["W","W","B"]"#]
    {
        assert_eq!(csv_of(text), expected, "{text:?}");
    }
}

#[test]
fn an_empty_column_comes_back_only_if_it_gives_the_color() {
    let table = "song,,genre\nHelp,,rock";
    let by_empty_column = packed_csv(&parse_column(table, "2", None).unwrap(), Capacity::Unlimited);
    assert_eq!(csv_of(table), "bin,position,song,genre\r\n1,1,Help,rock\r\n");
    assert_eq!(by_empty_column, "bin,position,song,color,genre\r\n1,1,Help,,rock\r\n");
}

#[test]
fn no_column_of_the_table_is_called_like_one_of_ours() {
    assert_eq!(
        csv_of("Position,genre,bin,input bin\nleft,rock,a,b"),
        "bin,position,input Position,genre,input input bin,input bin\r\n1,1,left,rock,a,b\r\n"
    );
}

#[test]
fn no_cell_runs_as_a_formula() {
    for (cell, written) in [
        ("=1+1", "'=1+1"),
        ("+A1", "'+A1"),
        ("-2+3", "'-2+3"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("\" =A1\"", "\"' =A1\""),
        ("x;=1+1;y", "\"x;'=1+1;y\""),
        ("\"x\t@A1\n-1\"", "\"x\t'@A1\n'-1\""),
        ("-5.25", "-5.25"),
    ] {
        let csv = csv_of(&format!("song,genre,=note\nHelp,rock,{cell}"));
        assert_eq!(csv, format!("bin,position,song,genre,'=note\r\n1,1,Help,rock,{written}\r\n"));
    }
}

#[test]
fn labels_are_held_to_the_limits() {
    assert_eq!(Items::from_labels(0..4_096).map(|items| items.len()), Ok(4_096));
    assert_eq!(Items::from_labels(0..), Err(LimitError::TooManyColors));
    assert_eq!(Items::from_labels(std::iter::repeat('W')), Err(LimitError::TooManyItems));
}

#[test]
fn rows_that_lack_most_columns_are_refused_at_a_limit() {
    let records = |rows: usize| {
        let records: Vec<_> =
            (0..rows).map(|row| format!("{{\"genre\":1,\"k{}\":1}}", row % 900)).collect();
        parse(&records.join("\n"), None)
    };
    assert_eq!(records(4_000).unwrap().items.len(), 4_000);
    assert_eq!(records(5_000).unwrap_err().cause, Cause::TooManyMissingCells);
}

/// The marks that the reader counts as blank, besides white space.
const INVISIBLE: &str = "\u{1a}\u{ad}\u{200b}\u{200e}\u{200f}\u{2060}\u{feff}\
    \u{202a}\u{202b}\u{202c}\u{202d}\u{202e}\u{2066}\u{2067}\u{2068}\u{2069}";

/// Anything at all, with many of the words and marks that the guess would act on.
fn any_cell() -> impl Strategy<Value = String> {
    let known = [
        "", " ", "Total", "capacity", "color", "count", "weight", "12", "---", "-", "''",
        "#EXTM3U", "```",
    ];
    prop_oneof![
        select(known.to_vec()).prop_map(String::from),
        "[ab1 ,;|:\t\r\n\"'“”\\[\\]{}=@+-]{0,5}",
        "(?s).{0,4}"
    ]
}

/// A header and rows, with the columns in any order.
fn table() -> impl Strategy<Value = Vec<Vec<String>>> {
    let title = "[A-Za-z0-9é红(][A-Za-z0-9é红 ,;|\t\n\"'(.、]{0,12}[a-z0-9\"')]";
    let genre = select(&["rock", "hip hop", "R&B", "80s", "Earth, Wind", "a|b;c", "7", "红"][..]);
    let row = (title, genre, 0..2030u16, "([a-z,;\"]{1,5})?")
        .prop_map(|(title, genre, year, note)| [title, genre.into(), year.to_string(), note]);
    let columns = Just(vec![0, 1, 2, 3]).prop_shuffle();
    (prop::collection::vec(row, 1..14), columns).prop_map(|(rows, columns)| {
        let header = ["title", "genre", "year", "Anmerkung"].map(String::from);
        let reordered = |row: &[String; 4]| columns.iter().map(|&at| row[at].clone()).collect();
        std::iter::once(&header).chain(&rows).map(reordered).collect()
    })
}

fn as_delimited(table: &[Vec<String>], delimiter: u8, quoting: csv::QuoteStyle) -> String {
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder.delimiter(delimiter).quote_style(quoting).from_writer(Vec::new());
    table.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

fn as_records(table: &[Vec<String>]) -> String {
    let field = |(key, value): (&String, &String)| format!("{key:?}: {}", serde_json::json!(value));
    let record = |row| table[0].iter().zip(row).map(field).collect::<Vec<_>>().join(", ");
    format!("[{{{}}}]", table[1..].iter().map(record).collect::<Vec<_>>().join("},\n{"))
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn with_every_setting_given_each_row_is_one_item(
        rows in prop::collection::vec(prop::collection::vec(any_cell(), 3), 0..8),
        delimiter in select(&b",;\t|:"[..]),
        quoting in select(&[csv::QuoteStyle::Necessary, csv::QuoteStyle::Always][..]),
        header: bool,
        column in 0..3usize,
    ) {
        // The reader ends lines at these two, and the writer does not know to quote them.
        prop_assume!(!rows.concat().concat().contains(['\u{85}', '\u{2028}']));
        let text = as_delimited(&rows, delimiter, quoting);
        let mut settings = Settings::default();
        settings.reading = Some(Reading::Names);
        settings.delimiter = Some(char::from(delimiter).into());
        settings.header = Some(header);
        settings.column = Some((column + 1).to_string());
        let parsed = parse_with(&text, &settings).map_err(|e| TestCaseError::fail(format!("{text:?}: {e}")))?;

        let is_seen = |c: char| !c.is_whitespace() && !INVISIBLE.contains(c);
        let filled = rows.iter().filter(|row| row.concat().contains(is_seen));
        let expected: Vec<_> = filled.skip(header.into()).map(|row| row[column].trim()).collect();
        prop_assert_eq!(parsed.items.len(), expected.len(), "{:?}", text);
        for (cell, &color) in expected.into_iter().zip(parsed.items.sequence()) {
            let label = parsed.items.label(color).to_lowercase();
            if cell.bytes().all(|byte| byte.is_ascii_graphic()) {
                prop_assert_eq!(label, if cell.is_empty() { "(blank)".into() } else { cell.to_lowercase() });
            }
        }
    }

    #[test]
    fn no_spreadsheet_finds_a_formula_whatever_it_splits_at(cell in "[a1 ,;\t\r\n\"=@+-]{1,8}") {
        let text = as_records(&[vec!["genre".into(), "note".into()], vec!["rock".into(), cell]]);
        let csv = csv_of(&text);
        for (separator, minds_quotes) in [(b',', true), (b';', true), (b';', false), (b'\t', true), (b'\t', false)] {
            let mut builder = csv::ReaderBuilder::new();
            builder.delimiter(separator).quoting(minds_quotes).has_headers(false).flexible(true);
            for row in builder.from_reader(csv.as_bytes()).records() {
                let is_formula = |cell: &str| cell.trim().starts_with(['=', '+', '-', '@']) && cell.parse::<f64>().is_err();
                prop_assert!(!row.unwrap().iter().any(is_formula), "{:?}", csv);
            }
        }
    }

    #[test]
    fn any_table_gives_back_exactly_its_rows(
        table in table(),
        delimiter in prop::option::weighted(0.8, select(&b",;\t|"[..])),
        quoting in select(&[csv::QuoteStyle::Necessary, csv::QuoteStyle::Always][..]),
        limit in 1..6u64,
    ) {
        let text = match delimiter {
            Some(delimiter) => as_delimited(&table, delimiter, quoting),
            None => as_records(&table),
        };
        let parsed = parse(&text, None).map_err(|e| TestCaseError::fail(format!("{text:?}: {e}")))?;
        let capacity = Capacity::new(limit).unwrap();
        let order = pack(&parsed.items, capacity).order(&parsed.items);
        let mut sorted = order.clone();
        sorted.sort_unstable();
        prop_assert!(sorted.into_iter().eq(0..table.len() as u32 - 1), "{:?}", text);

        let csv = packed_csv(&parsed, capacity);
        let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(csv.as_bytes());
        let cells = |row: csv::StringRecord| row.iter().skip(2).map(String::from).collect();
        let back: Vec<Vec<String>> = reader.records().map(|row| cells(row.unwrap())).collect();
        let rows = order.iter().map(|&position| &table[position as usize + 1]);
        let expected: Vec<_> = std::iter::once(&table[0]).chain(rows).cloned().collect();
        prop_assert_eq!(back, expected, "{:?}", text);
    }
}
