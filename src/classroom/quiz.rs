//! The questions of Predict: the decisions of a run that matter.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{Action, BinKind, Branch, Capacity, Color, Frame, Line, Run};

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
    InitialBins,
    /// Which color `line` places next.
    NextColor {
        line: Line,
    },
    BinsOfKind {
        kind: BinKind,
    },
    SeparatorMove,
    MaxMove,
    FinalBins,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Answer {
    Color(Color),
    Number(i32),
    Branch(Branch),
    Bins(Vec<usize>),
    /// From one bin to another.
    Move(usize, usize),
}

/// The questions, in the order of their steps. O(steps).
pub fn questions(run: &Run) -> Vec<Question> {
    let census = run.census();
    let branch = census.branch(run.capacity());
    let frames: Vec<Frame> = run.frames().collect();
    let at = |line| frames.iter().filter(move |frame| frame.line() == line);
    let mut questions = Vec::new();
    let mut ask = |step, ask, solver| questions.push(Question { step, ask, solver });
    let Some(branch_step) = at(Line::Branch).next().map(|frame| frame.step().index) else {
        return Vec::new();
    };

    let initial_bins = Answer::Number(run.initial_packing().bin_count() as i32);
    ask(0, Ask::MaxColor, Answer::Color(census.max_color));
    ask(1, Ask::Discrepancy, Answer::Number(census.discrepancy as i32));
    ask(branch_step - 1, Ask::Branch { options: options(run.capacity()) }, Answer::Branch(branch));
    ask(branch_step, Ask::InitialBins, initial_bins);

    let mut final_step = run.step_count() - 2;
    if let Some(sorting) = at(Line::Classify).next() {
        final_step = sorting.step().index;
        for kind in [BinKind::F, BinKind::P, BinKind::M] {
            let bins = (0..sorting.opened()).filter(|&bin| sorting.bin(bin).kind() == Some(kind));
            ask(final_step - 1, Ask::BinsOfKind { kind }, Answer::Bins(bins.collect()));
        }
        // One whole merge, and the start of the next, where the receiver may change.
        let moves = frames.iter().map(Frame::step).filter_map(|step| match step.action {
            Action::Move { from, to, .. } => Some((step, Answer::Move(from, to))),
            _ => None,
        });
        for (step, answer) in moves.take(3) {
            // Asked before the receiver is marked, or the mark would give it away.
            let before =
                step.index - 1 - usize::from(frames[step.index - 1].line() == Line::Receiver);
            let topic = if step.line == Line::MoveMax { Ask::MaxMove } else { Ask::SeparatorMove };
            ask(before, topic, answer);
            final_step = step.index;
        }
    } else {
        for line in [Line::Separate, Line::Lead, Line::PairMax] {
            let step = at(line).next_back().filter(|_| line == Line::Lead).or(at(line).next());
            if let Some(step) = step.map(Frame::step)
                && let Action::Place { color, .. } = step.action
            {
                ask(step.index - 1, Ask::NextColor { line }, Answer::Color(color));
            }
        }
    }
    ask(final_step, Ask::FinalBins, Answer::Number(run.packing().bin_count() as i32));
    questions
}

fn options(capacity: Capacity) -> Vec<Branch> {
    use Branch::*;
    match capacity.limit() {
        None => vec![OneBin, Spares],
        Some(1) => vec![Split, Singles],
        Some(_) => vec![Split, Condense, OddThenSplit, OddWithSpares],
    }
}
