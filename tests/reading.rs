//! Text as people type it, with the right reading of each.

use colored_bins::{
    Capacity, Cause, Color, Items, MAX_TEXT_BYTES, Parsed, Reading, Settings, decode, pack, parse,
    parse_with,
};
use serde_json::{Value, json};

/// `2 W|1 B`, for the counts in the order their colors first appear.
fn counted(items: &Items) -> String {
    let pairs = items.counts().iter().zip(items.labels());
    pairs.map(|(count, label)| format!("{count} {label}")).collect::<Vec<_>>().join("|")
}

/// Reports every text that is misread, not only the first.
fn assert_reads(expected: &str, texts: &[&str]) {
    let read = |text: &str| text.parse().map_or_else(|error| format!("{error}"), |i| counted(&i));
    let wrong: Vec<_> = texts.iter().map(|t| (t, read(t))).filter(|r| r.1 != expected).collect();
    assert!(wrong.is_empty(), "expected {expected}: {wrong:#?}");
}

fn cases(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

fn counts_as_json(items: Items) -> Value {
    let pairs = items.labels().iter().zip(items.counts());
    Value::Object(pairs.map(|(label, count)| (label.clone(), json!(count))).collect())
}

fn settings(options: &Value) -> Settings {
    let mut settings = Settings::default();
    let readings = [Reading::Letters, Reading::Names, Reading::Counts];
    settings.reading = readings.into_iter().find(|it| options["readAs"] == it.to_string());
    settings.delimiter = options["delimiter"].as_str().map(String::from);
    settings.header = options["header"].as_bool();
    settings.column =
        options.get("column").map(|it| it.as_str().map_or(it.to_string(), String::from));
    settings
}

/// `refused` is words of the message. `notes` is words of each note, and `noted` asks for any.
/// Other counts than the listed ones will do if a note holds one of the words of `orSays`.
fn holds(case: &Value, outcome: &Result<Parsed, String>) -> bool {
    let has = |text: &str, words: &Value| words.as_str().is_some_and(|words| text.contains(words));
    let says_otherwise = |note: &String| {
        case["orSays"].as_str().is_some_and(|words| words.split('|').any(|it| note.contains(it)))
    };
    match outcome {
        Ok(Parsed { notes, .. }) if notes.iter().any(says_otherwise) => true,
        Err(message) => case["orRefused"] == true || has(message, &case["refused"]),
        Ok(Parsed { items, notes, reading, skipped, .. }) => {
            let are_notes = |all: &Vec<_>| {
                all.len() == notes.len()
                    && notes.iter().zip(all).all(|(note, words)| has(note, words))
            };
            counts_as_json(items.clone()) == case["counts"]
                && case["notes"].as_array().is_none_or(are_notes)
                && case.get("reading").is_none_or(|it| *it == reading.to_string())
                && case.get("skipped").is_none_or(|it| *it == json!(skipped))
                && (case["noted"] != true || !notes.is_empty())
        }
    }
}

#[test]
fn the_samples_of_inputs_read_as_listed() {
    let samples = [
        include_str!("fixtures/inputs.json"),
        include_str!("fixtures/misread-inputs.json"),
        include_str!("fixtures/table-inputs.json"),
        include_str!("fixtures/more-tables.json"),
        include_str!("fixtures/doubtful-inputs.json"),
        // Model-labelled texts, each of which a rule of `src/text/guess` is needed for.
        include_str!("fixtures/rules.json"),
    ];
    let mut wrong = Vec::new();
    for case in samples.into_iter().flat_map(cases) {
        let outcome = parse_with(case["text"].as_str().unwrap(), &settings(&case["options"]));
        let outcome = outcome.map_err(|error| error.to_string());
        if !holds(&case, &outcome) {
            wrong.push(format!("{case}: {:?}", outcome.map(|it| (counted(&it.items), it.notes))));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn the_literal_reader_does_not_import_the_guess() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/text/literal")).unwrap()
    {
        let source = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let mut code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
        assert_eq!(code.find(|line| line.contains("guess")), None);
    }
}

#[test]
fn what_the_release_read_rightly_packs_the_same() {
    for case in cases(include_str!("fixtures/released-format-1-inputs.json")) {
        let Parsed { items, reading, .. } = parse(case["text"].as_str().unwrap(), None).unwrap();
        let packing = pack(&items, Capacity::new(4).unwrap());
        let labels = |bin: &[Color]| json!(bin.iter().map(|&c| items.label(c)).collect::<Vec<_>>());
        assert_eq!(reading.to_string(), case["reading"], "{case}");
        match case.get("bins") {
            Some(bins) => assert_eq!(&packing.bins().map(labels).collect::<Value>(), bins),
            None => assert_eq!(counts_as_json(items), case["counts"]),
        }
    }
}

#[test]
fn more_inputs_of_every_kind_read_as_listed() {
    let lines = include_str!("fixtures/more-inputs.txt").lines();
    let mut wrong = Vec::new();
    for line in lines.filter(|line| !line.is_empty() && !line.starts_with("// ")) {
        let (shown, expected) = line.split_once(" ==> ").unwrap();
        let outcome = match shown.replace('⏎', "\n").replace('␍', "\r").replace('⇥', "\t").parse()
        {
            Ok(items) if Items::is_empty(&items) => "nothing".into(),
            Ok(items) => counted(&items),
            Err(error) => match expected.strip_prefix("refused: ") {
                Some(words) if error.to_string().contains(words) => continue,
                _ => error.to_string(),
            },
        };
        wrong.extend((outcome != expected).then_some((line, outcome)));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_meaning_does_not_depend_on_length() {
    for width in [3, 340, 4_096] {
        let labels: Vec<_> = (0..width).map(|at| format!("shade{at}")).collect();
        let sideways = format!("{}\n{}", labels.join(","), vec!["2"; width].join(","));
        assert_eq!(sideways.parse::<Items>().unwrap().counts(), vec![2; width]);
    }
    for length in [1, 5_000] {
        let ending = |start: &str, end: &str| parse(&(start.repeat(length) + end), None);
        assert_eq!(
            ending("W, B, ", "light blue").unwrap().items.labels(),
            ["W", "B", "light blue"]
        );
        assert!(ending("rock, jazz, ", "pop x2").is_err());
        assert!(ending("WWB", "$").is_err());
    }
}

#[test]
fn a_capacity_may_be_in_any_digits() {
    for digits in ["１２", "١٢", "۱۲", "१२", "๑๒"] {
        assert_eq!(digits.parse(), Capacity::new(12));
    }
    assert!("1²".parse::<Capacity>().is_err());
}

#[test]
fn counts_in_a_line() {
    assert_reads(
        "12 W|3 B",
        &[
            "12 W 3 B",
            "12 W and 3 B.",
            "12 W, and 3 B",
            "12W+3B",
            "12 W + 3 B",
            "12 W / 3 B",
            "12xW 3xB",
            "12 X W, 3 X B",
            "12 x W 3 x B",
            "Wx12, Bx3",
            "W x 12, B x 3",
            "W×12 B×3",
            "W*12 B*3",
            "W^12 B^3",
            "W (12), B (3)",
            "W(12) B(3)",
            "W - 12, B - 3",
            "W-12, B-3",
            "W -> 12, B -> 3",
            "W=12 B=3",
            "W12B3",
            "W 12 B 3",
            "W, 12, B, 3",
            "W\t12\tB\t3",
            "12 W\r3 B",
            "W\n12\nB\n3",
            "12 W, B: 3",
            "- 12 W\n- 3 B",
            "• 12 W\n• 3 B",
            "1. 12 W\n2. 3 B",
            "Items: 12 W, 3 B",
            "[12 W, 3 B]",
            "Week 3 demo\n12 W, 3 B",
            "Week 3\n\n12 W, 3 B",
            "color count\nW 12\nB 3",
            "12\u{a0}W，3 B",
            "{'W': 12, 'B': 3}",
            "{W: 12, B: 3}",
            "{\"W\": 12, \"B\": 3,}",
            "12.0 W, 3 B,",
            "6 W 6 w 3 B",
            "12 of W, 3 of B",
            "W: 12\n\nB: 3",
        ],
    );
    assert_reads(
        "1000 W|500 B",
        &[
            "1,000 W\n500 B",
            "W: 1,000\nB: 500",
            "1 000 W, 500 B",
            "1e3 W, 500 B",
            "1'000 W; 500 B",
            "W,\"1,000\"\nB,500",
            "W\t1,000\nB\t500",
            "W;1.0E+03\nB;500",
            "1,000W 500B",
            "W 1 000, B 500",
        ],
    );
    assert_reads(
        "3 X|2 Y",
        &["3X2Y", "3 X 2 Y", "X3 Y2", "X:3 Y:2", "3 x X, 2 x Y", "3 X and 2 Y"],
    );
    assert_reads(
        "3 mp3|2 h2o",
        &["3 mp3, 2 h2o", "mp3: 3, h2o: 2", "mp3 3, h2o 2", "mp3,3\nh2o,2"],
    );
    assert_reads("4 team 1|2 team 2", &["team 1: 4, team 2: 2", "4 × team 1, 2 × team 2"]);
    assert_reads("2 <b>x</b>|1 a&b=c", &["2 <b>x</b>, 1 a&b=c", "<b>x</b>, <b>x</b>, a&b=c"]);
    assert_reads("4 light blue|2 blue (dark)", &["4 light blue, 2 blue (dark)"]);
    assert_reads("3 🟥|2 🟦", &["3 🟥, 2 🟦", "🟥×3 🟦×2", "🟥🟥🟥 🟦🟦"]);
    assert_reads("2 box|3 xenon", &["2 box, 3 xenon", "box 2, xenon 3"]);
}

#[test]
fn tables() {
    assert_reads(
        "12 W|3 B",
        &[
            "W,12\nB,3",
            "```csv\nW,12\nB,3\n```\n",
            "12,W\n3,B",
            "count;color\n12;W\n3;B",
            "\"color\",\"count\"\r\n\"W\",\"12\"\r\n\"B\",\"3\"",
            "W,B\n12,3",
            "color\tW\tB\ncount\t12\t3",
            "| color | n |\n|---|--:|\n| W | 12 |\n| B | 3 |",
            "id,color,count\n1,W,12\n2,B,3",
            ",color,count\n0,W,12\n1,B,3",
            ",,\n,W,12\n,B,3\n,,",
            "color,count,note\nW,12,\"the, most\"\nB,3,",
            "color,count\nW,12\nB,3\nTotal,15",
            "sep=;\nW;12,0\nB;3,0",
            "Week,3\ncolor,count\nW,12\nB,3",
            "Demo, week three\nW\t12\nB\t3",
            "Demo,\n,\nväri,määrä\nW,12\nB,3",
            "color,count\rW,12\rB,3\r",
            " W , 12 \n B , 3 ",
        ],
    );
    assert_reads("3 1|2 2", &["color,count\n1,3\n2,2", "{\"1\": 3, \"2\": 2}", "1: 3, 2: 2"]);
    assert_reads(
        "2 red|1 blue",
        &[
            "1\tred\n2\tblue\n3\tred",
            "id,color\n1,red\n2,blue\n3,red",
            "name,colour\nA,red\nB,blue\nC,red",
        ],
    );
    assert_reads("2 a, \"b\"|1 c", &["\"a, \"\"b\"\"\",2\nc,1"]);
    assert_reads("", &["color,count\n"]);
    let skipped = parse("Week 3 demo\ncolor,count\nW,2\nTotal,2", None).unwrap().skipped;
    assert_eq!(skipped, ["Week 3 demo", "color, count", "Total"]);
}

#[test]
fn json() {
    assert_reads(
        "2 W|1 B",
        &[
            r#"[["W", 2], ["B", 1]]"#,
            r#"[{"color": "W", "count": 2}, {"count": 1, "color": "B"}]"#,
            r#"[["W", "B", "W"]]"#,
            r#"{"items": ["W", "W", "B"], "capacity": 3}"#,
            r#"{"W": "2", "B": 1.0}"#,
            r#"[{"color": "W"}, {"color": "W"}, {"color": "B"}]"#,
            r#"{"counts": {"\u0057": 2, "B": 1}}"#,
            "['W', 'W', 'B']",
            "[W, W, B]",
            "[WB] [W]",
            "[[W, B], [W]]",
            "\u{feff}[\"W\", \"w\", \"B\"]\n",
        ],
    );
}

#[test]
fn letters_and_names() {
    assert_reads(
        "3 W|2 B|1 Y",
        &[
            "wbw bwy",
            "WBW, BWY",
            "WBW\nBWY",
            "W-B-W-B-W-Y",
            "w\nb\nw\nb\nw\ny",
            "color\nW\nW\nW\nB\nB\nY",
            "WBW | BWY",
            "\"WWWBBY\"",
            "WWWBBY,,",
            "Week 3 demo\n\nWWWBBY",
            "Items: WWWBBY.",
            "WWW\u{200b}BBY",
        ],
    );
    assert_reads(
        "2 rock|1 jazz",
        &[
            "rock jazz rock",
            "rock\njazz\nROCK",
            "rock; jazz; rock;",
            "rock / jazz / rock",
            "rock\tjazz\trock",
            "1. rock\n2. jazz\n3. rock",
            "rock, jazz, and rock.",
            "['rock', 'jazz', 'rock']",
            "genre\nrock\njazz\nrock",
            "My play list\n\nrock\njazz\nrock",
            "“rock”, “jazz”, “rock”",
            "rock,\njazz,\nrock",
        ],
    );
    assert_reads(
        "2 light blue|1 red",
        &["light blue red light blue", "light blue\nred\nlight  blue"],
    );
    assert_reads("3 red|1 blue", &["red red\nblue red", "red, red, red and blue"]);
    assert_reads("2 hip hop|1 rock and roll", &["hip hop\n\nhip hop\nrock and roll"]);
    assert_reads("2 team 1|1 team 2", &["team 1, team 2, team 1"]);
    assert_reads("2 A1|1 A2|1 B1", &["A1, A2, A1, B1", "A1 A2 A1 B1"]);
    assert_reads("2 mp3|1 wav", &["mp3, wav, mp3", "mp3 wav mp3"]);
    assert_reads("2 rock|1 top 40", &["rock, top 40, rock"]);
    assert_reads("2 #ff0000|1 #00f", &["#ff0000, #00f, #FF0000"]);
    assert_reads("2 1|1 10", &["1 1 10", "1,1,10", "1\n1\n10"]);
    assert_reads("2 NY|1 LA", &["NY, LA, NY", "NY\nLA\nNY"]);
    assert_reads("4 A|2 B", &["AAB ABA", "aab aba"]);
    assert_reads("1 red", &["red"]);
    assert_reads("1 M|4 I|4 S|2 P", &["Mississippi"]);
}

#[test]
fn labels_match_whatever_their_case_or_normal_form() {
    assert_reads("3 É", &["ée\u{301}É", "e\u{301}éÉ"]);
    assert_reads("3 grün", &["grün, gru\u{308}n, GRÜN"]);
    assert_reads("2 Straße", &["Straße, STRASSE"]);
    assert_reads("2 ❤️|1 👨‍👩‍👧|2 🇫🇷|1 1️⃣", &["❤️❤👨‍👩‍👧🇫🇷🇫🇷1️⃣"]);
}

#[test]
fn items_keep_their_typed_order() {
    assert_eq!("2 W, 1 B, 1 W".parse::<Items>().unwrap().sequence(), [0, 0, 1, 0]);
    assert_eq!(r#"{"Y": 1, "B": 2}"#.parse::<Items>().unwrap().labels(), ["Y", "B"]);
}

#[test]
fn a_chosen_reading_overrides_the_guess() {
    let read = |text, reading| parse(text, Some(reading)).map(|parsed| counted(&parsed.items));
    assert_eq!(read("W12", Reading::Letters).unwrap(), "1 W|1 1|1 2");
    assert_eq!(read("BWB WBW BWB", Reading::Names).unwrap(), "2 BWB|1 WBW");
    assert_eq!(read("A1, A2, A1", Reading::Counts).unwrap(), "4 A");
    assert_eq!(read("1,3\n2,2", Reading::Counts).unwrap(), "3 1|2 2");
    assert_eq!(read("1,W\n2,B\n3,W", Reading::Names).unwrap(), "2 W|1 B");
    assert_eq!(read("1,W\n2,B\n3,W", Reading::Counts).unwrap(), "4 W|2 B");
    assert_eq!(read("$WW$", Reading::Letters).unwrap(), "2 $|2 W");
    assert_eq!(read(":), a\\b, \"c", Reading::Names).unwrap(), "1 :)|1 a\\b|1 \"c");
    assert_eq!(read("Tier;Bestand\nHund;5", Reading::Counts).unwrap(), "5 Hund");
    assert!(read("WWB", Reading::Counts).is_err());
}

#[test]
fn a_refusal_names_the_cause_and_the_place() {
    for (text, message) in [
        ("-3 W, 2 B", "Line 1, column 1: a count cannot be negative"),
        ("W: 3, B: −2", "Line 1, column 10: a count cannot be negative"),
        ("2 B, 2.5 W", "Line 1, column 6: a count must be a whole number"),
        ("2,5 W, 2 B", "Line 1, column 1: “2” has no color"),
        ("12 W\r\n3", "Line 2, column 1: “3” has no color"),
        ("12W3B2", "Line 1, column 6: “2” has no color"),
        ("12 rock, jazz", "Line 1, column 10: “jazz” has no count"),
        ("W, W, 2 B", "Line 1, column 1: “W” has no count"),
        ("WWW3B", "Line 1, column 5: “B” has no count"),
        ("three red, two blue", "Line 1, column 1: write the count “three” in digits"),
        ("W12 B", "Line 1, column 5: “B” has no count"),
        ("1.000 W", "Line 1, column 1: “1.000” could mean two numbers"),
        ("10k W", "Line 1, column 1: “10 k W” could mean two numbers"),
        ("10^6 W", "Line 1, column 1: “10” has no color"),
        ("1/2 W", "Line 1, column 1: “1” has no color"),
        ("12 W, B 3", "Line 1, column 7: “B” has its count on the other side"),
        ("12 W, 3 B, L = 4", "Line 1, column 12: “L” looks like the capacity"),
        ("color,count\nW,12\nB,\n", "Row 3: “B” has no count"),
        ("count\n12\n3", "Line 3, column 1: “3” has no color"),
        ("{\"W\": NaN}", "Line 1, column 7: a count must be a whole number"),
        ("W,\nB,3", "Row 1: “W” has no count"),
        ("W,twelve\nB,3", "Row 1: a count must be a whole number, not “twelve”"),
        ("W;2,5\nB;3", "Row 1: a count must be a whole number"),
        ("color,count\nW,1,000", "Row 2: either of two numbers"),
        ("W,12,4\nB,3,1", "Row 1: either of two numbers"),
        ("W,12\nTotal,13", "Row 2: the total is 13, but the counts above it add up to 12"),
        ("rock, \"jazz", "Line 1, column 7: this quote is never closed"),
        ("{\"W\": 12,\n \"B\"", "Line 2, column 5: the JSON is broken"),
        ("{\"W\": -1}", "Line 1, column 7: a count cannot be negative"),
        ("[\"W\", null]", "Line 1, column 7: “null” is neither"),
        (
            "s = \"aab\"",
            "Line 1, column 1: “s = \"aab\"” looks like code or markup. Type the items alone",
        ),
        ("WWB$", "Line 1, column 4: “$” looks like code"),
        ("7A, 7B, 7A", "Line 1, column 1: “7A” could be a name or a count"),
        (
            "Demo\nweight,color\n4,red",
            "Row 2: “weight” gives sizes, but here every item takes one slot",
        ),
        ("name,age\nAnn,12\nBob,13", "Row 1: “age” may or may not be a count"),
        ("song,genre\nHello, Goodbye,rock", "Row 2: “rock” is in no column"),
        (
            "name,team,group\nAnn,a,x",
            "Row 1: which column gives the color? Choose “name” or “team” or “group”",
        ),
        ("[{\"color\": \"W\"}, 7]", "Line 1, column 18: this is no record like the first"),
        ("WW\u{0}B", "Line 1, column 3: the character U+0000"),
        ("99999999999999999999 W", "Line 1, column 1: that makes more than the limit of 2,000,000"),
    ] {
        let outcome = text.parse().map_or_else(|error| format!("{error}"), |items| counted(&items));
        assert!(outcome.starts_with(message), "{text:?} gave {outcome}");
    }
}

#[test]
fn limits_are_exact() {
    let cause = |text: &str| parse(text, None).err().map(|error| error.cause);
    let colors = |count| ('一'..).take(count).collect::<String>();
    assert_eq!(cause("1999999 W, 1 B"), None);
    assert_eq!(cause("1999999 W, 2 B"), Some(Cause::TooManyItems));
    assert_eq!(cause(&"W".repeat(2_000_000)), None);
    assert_eq!(cause(&"W".repeat(2_000_001)), Some(Cause::TooManyItems));
    assert_eq!(cause(&colors(4_096)), None);
    assert_eq!(cause(&colors(4_097)), Some(Cause::TooManyColors));
    assert_eq!(cause(&" ".repeat(MAX_TEXT_BYTES + 1)), Some(Cause::TooMuchText));
}

#[test]
fn a_file_is_never_decoded_into_the_wrong_letters() {
    let cyrillic = b"\xF1\xE8\xED\xE8\xE9 \xE1\xE5\xEB\xFB\xE9;3";
    assert_eq!(decode(cyrillic).unwrap_err().cause, Cause::UnknownEncoding);
    assert_eq!(decode(b"\xC4\xC4\xC4\xD6\xD6").unwrap(), "ÄÄÄÖÖ");
    let damaged = decode(b"gr\xC3\xBCn;3\nbl\xE5;2").unwrap();
    assert!(
        parse(&damaged, None).unwrap_err().to_string().starts_with("Row 2: the character U+FFFD")
    );
}

#[test]
fn files_decode_in_every_common_encoding() {
    let text = "grün;3\r\n€;2";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    for bytes in [
        text.into(),
        marked.as_bytes().to_vec(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        b"gr\xFCn;3\r\n\x80;2".to_vec(),
    ] {
        assert_eq!(decode(&bytes).unwrap(), text);
    }
    for bytes in
        [&b"PK\x03\x04\x14\0"[..], b"\xD0\xCF\x11\xE0", b"%PDF-1.7", b"\x89PNG\r\n\x1a\n\0\0\0\r"]
    {
        assert_eq!(decode(bytes).unwrap_err().cause, Cause::Binary);
    }
    assert_eq!(
        decode(b"color,count\n\x1b[31mred,3").unwrap_err().to_string(),
        "Line 2, column 1: the character U+001B is not text. The file may be damaged."
    );
}
