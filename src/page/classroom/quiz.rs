//! The questions of Predict: the main decisions of a run, and why its result is optimal.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::proof::Bound;
use crate::{Action, BinKind, Branch, Capacity, Color, Frame, Run, StepKind};

/// Asked while `step` is on the stage.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Question {
    pub step: usize,
    pub ask: Ask,
    /// What the solver did. Other answers may be right too.
    pub solver: Answer,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "topic", rename_all = "camelCase")]
pub enum Ask {
    MaxColor,
    Discrepancy,
    Branch {
        options: Vec<Branch>,
    },
    /// How many bins it takes to place every item.
    InitialBins,
    /// Which color `line` places next.
    NextColor {
        line: StepKind,
    },
    BinsOfKind {
        kind: BinKind,
    },
    /// How many bins Condense leaves.
    FinalBins,
    SeparatorMove,
    MaxMove,
    /// Which bound rules out one bin fewer.
    WhyNotFewer {
        options: Vec<Bound>,
    },
    /// How many of the items that the deciding bound counts fit into one bin fewer.
    MostThatFit,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Answer {
    Color(Color),
    Number(i32),
    /// An index into the options.
    Choice(usize),
    Bins(Vec<usize>),
    /// From one bin to another.
    Move(usize, usize),
}

impl Question {
    fn new(step: usize, ask: Ask, solver: Answer) -> Self {
        Self { step, ask, solver }
    }
}

/// The questions, in the order of their steps. O(steps).
///
/// Links hold answers by position, so a change here changes what a handed-in link means.
pub fn questions(run: &Run) -> Vec<Question> {
    if run.items().is_empty() {
        return Vec::new();
    }
    let frames: Vec<Frame> = run.frames().collect();
    let moves = match frames.iter().find(|frame| frame.line() == StepKind::Classify) {
        Some(classified) if run.census().other_count > 0 => {
            about_condense(run, classified, &frames)
        }
        _ => about_placing(&frames),
    };
    [about_counts(run), moves, about_proof(run)].concat()
}

fn count(count: usize) -> Answer {
    Answer::Number(count as i32)
}

fn choice<T: PartialEq>(options: &[T], right: T) -> Answer {
    Answer::Choice(options.iter().take_while(|option| **option != right).count())
}

fn about_counts(run: &Run) -> Vec<Question> {
    let census = run.census();
    let branch = census.branch(run.capacity());
    let options = options(run.capacity());
    let taken = choice(&options, branch);
    let mut questions = vec![
        Question::new(0, Ask::MaxColor, Answer::Color(census.max_color)),
        Question::new(1, Ask::Discrepancy, Answer::Number(census.discrepancy as i32)),
        Question::new(2, Ask::Branch { options }, taken),
    ];
    // For this branch, the previous answer already gives the number of bins.
    if branch != Branch::OneBin {
        let bins = count(run.initial_packing().bin_count());
        questions.push(Question::new(3, Ask::InitialBins, bins));
    }
    questions
}

fn about_placing(frames: &[Frame]) -> Vec<Question> {
    let ask = |line| {
        let mut at_line = frames.iter().filter(|frame| frame.line() == line);
        // For `Lead`, ask at its last item, where the previous item rules out a color.
        let step =
            if line == StepKind::Lead { at_line.next_back() } else { at_line.next() }?.step();
        let Action::Place { color, .. } = step.action else { return None };
        Some(Question::new(step.index - 1, Ask::NextColor { line }, Answer::Color(color)))
    };
    [StepKind::Separate, StepKind::Lead, StepKind::PairMax].into_iter().filter_map(ask).collect()
}

fn about_condense(run: &Run, classified: &Frame, frames: &[Frame]) -> Vec<Question> {
    let step = classified.step().index;
    let of_kind = |kind| {
        let bins = (0..classified.opened()).filter(|&bin| classified.bin(bin).kind() == Some(kind));
        Question::new(step, Ask::BinsOfKind { kind }, Answer::Bins(bins.collect()))
    };
    let movement = |frame: &Frame| {
        let step = frame.step();
        let Action::Move { from, to, .. } = step.action else { return None };
        // Ask before the step that highlights the receiving bin, which would reveal the answer.
        let before =
            step.index - 1 - usize::from(frames[step.index - 1].line() == StepKind::Receiver);
        let ask = if step.line == StepKind::MoveMax { Ask::MaxMove } else { Ask::SeparatorMove };
        Some(Question::new(before, ask, Answer::Move(from, to)))
    };
    let mut questions = Vec::from([BinKind::F, BinKind::M, BinKind::P].map(of_kind));
    questions.push(Question::new(step, Ask::FinalBins, count(run.packing().bin_count())));
    // One whole merge, and the start of the next, where the receiver may change.
    questions.extend(frames.iter().filter_map(movement).take(3));
    questions
}

fn about_proof(run: &Run) -> Vec<Question> {
    if run.packing().bin_count() < 2 {
        return Vec::new();
    }
    let step = run.step_count() - 1;
    let bound = Bound::deciding(run);
    let options = vec![Bound::Space, Bound::Spacing, Bound::Separators];
    let deciding = choice(&options, bound);
    let counted = if bound == Bound::Space { run.items().len() } else { run.census().max_count };
    vec![
        Question::new(step, Ask::WhyNotFewer { options }, deciding),
        Question::new(step, Ask::MostThatFit, count(counted - bound.shortfall(run))),
    ]
}

fn options(capacity: Capacity) -> Vec<Branch> {
    use Branch::*;
    match capacity.limit() {
        None => vec![OneBin, Spares],
        Some(1) => vec![Split, Singles],
        Some(_) => vec![Split, Condense, OddThenSplit, OddWithSpares],
    }
}
