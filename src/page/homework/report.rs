//! Judges a program's whole output: a line for each test problem.

use serde::Serialize;
use tsify::Tsify;

use super::excerpt;
use super::problems::{self, CASES, TestProblem};
use super::verdict::{GivenPacking, Judgment, judge, plural};
use super::written::Written;

/// An output with more lines than this is out of step long before.
const MOST_LINES: usize = 100_000;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub right: usize,
    /// How many lines were judged: all of them, or those before the output went out of step.
    pub judged: usize,
    pub total: usize,
    pub cases: Vec<CaseCount>,
    /// The smallest problem that has a wrong answer.
    pub failure: Option<Failure>,
    pub out_of_step: Option<OutOfStep>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct CaseCount {
    pub name: &'static str,
    pub right: usize,
    pub total: usize,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Failure {
    /// Of the output, from 1.
    pub line: usize,
    pub items: &'static str,
    pub capacity: &'static str,
    /// The start of that line.
    pub printed: String,
    pub answer: GivenPacking,
    pub verdict: Judgment,
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutOfStep {
    /// Of the output, from 1.
    pub line: usize,
    pub message: String,
}

/// A line's number, from 1, and its text.
type Line<'a> = (usize, &'a str);

pub fn report(output: &str) -> Report {
    let problems = problems::all();
    let lines = answer_lines(output, &problems);
    let (judged, out_of_step) = match lost_step(&problems, &lines) {
        Some((at, out_of_step)) => (at, Some(out_of_step)),
        None => (problems.len(), None),
    };
    let read = |at: usize| Written::read(&problems[at].items, lines[at].1);
    let written: Vec<_> = (0..judged).map(read).collect();
    // A line such as an error message says nothing about how the program prints its bins.
    let packings = written.iter().zip(&problems).filter(|(it, p)| it.has_only_colors_of(&p.items));
    let divider = Written::divider(packings.map(|(written, _)| written));

    let mut cases = Vec::from(CASES.map(|name| CaseCount { name, right: 0, total: 0 }));
    let mut answers = lines.iter().zip(written);
    let mut failure = None;
    for problem in &problems {
        let case = &mut cases[problem.case()];
        case.total += 1;
        let Some((&(line, text), written)) = answers.next() else { continue };
        let answer = written.divided(divider);
        let verdict = judge(&problem.items, problem.capacity, &answer);
        if verdict.optimal {
            case.right += 1;
        } else if failure.is_none() {
            let (items, capacity, printed) = (problem.letters, problem.limit, excerpt(text, 400));
            failure = Some(Failure { line, items, capacity, printed, answer, verdict });
        }
    }
    let right = cases.iter().map(|case| case.right).sum();
    Report { right, judged, total: problems.len(), cases, failure, out_of_step }
}

/// A blank line is an answer with no bins if the count of lines, or the line after it, shows so.
fn answer_lines<'a>(output: &'a str, problems: &[TestProblem]) -> Vec<Line<'a>> {
    let mut all: Vec<Line> = (1..).zip(output.lines().map(str::trim)).take(MOST_LINES).collect();
    while all.len() != problems.len() && all.pop_if(|(_, text)| text.is_empty()).is_some() {}
    if all.len() == problems.len() {
        return all;
    }
    let mut kept = Vec::new();
    for (at, &line) in all.iter().enumerate() {
        if !line.1.is_empty() || holds_items(all.get(at + 1), problems.get(kept.len() + 1)) {
            kept.push(line);
        }
    }
    kept
}

fn holds_items(line: Option<&Line>, problem: Option<&TestProblem>) -> bool {
    line.zip(problem).is_some_and(|((_, text), TestProblem { items, .. })| {
        Written::read(items, text).has_exactly(items)
    })
}

/// If there is not one line for each problem, how many lines are in step, and what follows them.
fn lost_step(problems: &[TestProblem], lines: &[Line]) -> Option<(usize, OutOfStep)> {
    if lines.len() == problems.len() {
        return None;
    }
    let answers = |line, problem| holds_items(lines.get(line), problems.get(problem));
    // A wrong answer alone does not show that the step is lost. The lines around it must.
    let is_lost = |&at: &usize| {
        let items = &problems[at].items;
        let is_no_packing = || !Written::read(items, lines[at].1).has_only_colors_of(items);
        let is_shifted = || answers(at + 1, at) || answers(at, at + 1);
        !answers(at, at) && !answers(at + 1, at + 1) && (is_no_packing() || is_shifted())
    };
    let shared = lines.len().min(problems.len());
    let at = (0..shared).find(is_lost).unwrap_or(shared);

    let line = lines.get(at).map_or_else(|| lines.last().map_or(1, |last| last.0 + 1), |it| it.0);
    let printed = lines.get(at).map(|(_, text)| excerpt(text, 60));
    let problem = problems.get(at).map(|problem| format!("{} {}", problem.letters, problem.limit));
    let cause = match (printed, problem) {
        (Some(printed), Some(problem)) => {
            format!("Line {line} is “{printed}”, where the answer to “{problem}” should be.")
        }
        (Some(printed), None) => format!("Line {line}, “{printed}”, comes after the last answer."),
        (None, problem) => {
            format!("The output ends with no answer to “{}”.", problem.unwrap_or_default())
        }
    };
    let total = problems.len();
    let count =
        if lines.len() > 10 * total { "far more".into() } else { plural(lines.len(), "line") };
    let message = format!(
        "{cause} There must be one line for each of the {total} problems, and the output has {count}."
    );
    Some((at, OutOfStep { line, message }))
}
