//! Predict's answers as a link carries them: `0_-3_2_0.1.2_x`.
//!
//! `_` separates answers, and `.` separates the bins within an answer. `x` means no bins, and a
//! choice is its index among the options. The order of the questions is part of this format.

use serde::Serialize;
use tsify::Tsify;

use super::marking::{Verdict, verdict};
use super::quiz::{Answer, Ask, Question, questions};
use crate::Run;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Marked {
    pub answer: Answer,
    pub verdict: Verdict,
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum AnswersError {
    #[error("In this link, answer {0} does not fit its question.")]
    Malformed(usize),
    #[error("This link has more answers than there are questions.")]
    TooMany,
}

/// Reads the answers and marks them. A link never holds marks, so none can be forged.
pub fn marked(run: &Run, link: &str) -> Result<Vec<Marked>, AnswersError> {
    let questions = questions(run);
    let mark = |(at, code)| {
        let question = questions.get(at).ok_or(AnswersError::TooMany)?;
        let answer = decode(question, code).ok_or(AnswersError::Malformed(at + 1))?;
        Ok(Marked { verdict: verdict(run, question, &answer), answer })
    };
    link.split_terminator('_').enumerate().map(mark).collect()
}

/// The link with an answer to the next question added.
pub fn with_answer(link: &str, answer: &Answer) -> String {
    let code = match answer {
        Answer::Color(color) => color.to_string(),
        Answer::Number(number) => number.to_string(),
        Answer::Choice(choice) => choice.to_string(),
        Answer::Bins(bins) if bins.is_empty() => "x".into(),
        Answer::Bins(bins) => bins.iter().map(usize::to_string).collect::<Vec<_>>().join("."),
        Answer::Move(from, to) => format!("{from}.{to}"),
    };
    // `marked` accepts a link that ends in `_`.
    let link = link.trim_end_matches('_');
    if link.is_empty() { code } else { format!("{link}_{code}") }
}

fn decode(question: &Question, code: &str) -> Option<Answer> {
    let bin = |number: &str| number.parse::<u8>().ok().map(usize::from);
    let bins = || code.split('.').map(bin).collect::<Option<Vec<_>>>();
    let options = match &question.ask {
        Ask::Branch { options } => options.len(),
        Ask::WhyNotFewer { options } => options.len(),
        _ => 0,
    };
    Some(match question.solver {
        Answer::Color(_) => Answer::Color(code.parse().ok()?),
        Answer::Number(_) => Answer::Number(code.parse().ok()?),
        Answer::Choice(_) => Answer::Choice(code.parse().ok().filter(|&choice| choice < options)?),
        Answer::Bins(_) if code == "x" => Answer::Bins(Vec::new()),
        Answer::Bins(_) => Answer::Bins(bins()?),
        Answer::Move(..) => {
            let [from, to] = <[usize; 2]>::try_from(bins()?).ok()?;
            Answer::Move(from, to)
        }
    })
}
