//! Marks an answer by what the algorithm allows, not by what our solver happened to choose.

use serde::Serialize;
use tsify::Tsify;

use super::quiz::{Answer, Ask, Question};
use crate::problem::check::check_bin;
use crate::{Action, BinKind, Branch, Color, Frame, Phase, Run, StepKind, Violation};

/// Why an answer is wrong.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Mistake {
    /// The question has one answer, and this is not it.
    Differs,
    NotMostFrequent {
        color: Color,
    },
    NoneLeft {
        color: Color,
    },
    /// It would be next to an item of its own color.
    Touches {
        color: Color,
    },
    /// The pseudocode line calls for MaxColor and this is not, or the other way round.
    OutOfTurn {
        color: Color,
    },
    /// `bin`, with `size` items and `top` uppermost, is not of the kind `wanted`.
    WrongKind {
        bin: usize,
        wanted: BinKind,
        size: usize,
        top: Option<Color>,
    },
    Missed {
        bin: usize,
        wanted: BinKind,
    },
    Illegal {
        violation: Violation,
    },
    /// The move is legal, but `receiver` is the bin that receives now.
    WrongReceiver {
        receiver: usize,
    },
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Verdict {
    Right,
    /// Right too, though the solver chose otherwise.
    Alternative,
    /// It breaks no rule of packing, but the algorithm would not do it.
    Legal {
        mistake: Mistake,
    },
    Wrong {
        mistake: Mistake,
    },
}

pub fn verdict(run: &Run, question: &Question, answer: &Answer) -> Verdict {
    let is_move = matches!(answer, Answer::Move(..));
    match check_answer(run, question, answer) {
        Ok(()) if *answer == question.solver || matches!(answer, Answer::Bins(_)) => Verdict::Right,
        Ok(()) => Verdict::Alternative,
        Err(mistake @ (Mistake::OutOfTurn { .. } | Mistake::WrongReceiver { .. })) => {
            Verdict::Legal { mistake }
        }
        Err(mistake @ Mistake::WrongKind { .. }) if is_move => Verdict::Legal { mistake },
        Err(mistake) => Verdict::Wrong { mistake },
    }
}

/// # Errors
/// The reason why the answer is wrong.
pub(super) fn check_answer(run: &Run, question: &Question, answer: &Answer) -> Result<(), Mistake> {
    let frame = run.frame(question.step).ok_or(Mistake::Differs)?;
    let checker = AnswerChecker { run, frame };
    match (&question.ask, answer, &question.solver) {
        (Ask::MaxColor, &Answer::Color(color), _) => {
            let count = run.items().counts().get(usize::from(color));
            require(count == Some(&run.census().max_count), Mistake::NotMostFrequent { color })
        }
        (&Ask::NextColor { line }, &Answer::Color(color), _) => checker.next_color(line, color),
        (&Ask::BinsOfKind { kind }, Answer::Bins(chosen), Answer::Bins(all)) => {
            chosen.iter().try_for_each(|&bin| checker.require_kind(bin, kind))?;
            let missed = all.iter().find(|bin| !chosen.contains(bin));
            missed.map_or(Ok(()), |&bin| Err(Mistake::Missed { bin, wanted: kind }))
        }
        (ask, &Answer::Move(from, to), &Answer::Move(_, receiver)) => {
            let source_kind = if *ask == Ask::MaxMove { BinKind::M } else { BinKind::F };
            checker.require_legal(from, to)?;
            checker.require_kind(from, source_kind)?;
            checker.require_receiver(to, receiver)
        }
        (Ask::Branch { options }, &Answer::Choice(choice), _) => {
            let is_true = options.get(choice).is_some_and(|&branch| describes(run, branch));
            require(is_true, Mistake::Differs)
        }
        (Ask::WhyNotFewer { options }, &Answer::Choice(choice), _) => {
            let rules_out = options.get(choice).is_some_and(|bound| bound.shortfall(run) > 0);
            require(rules_out, Mistake::Differs)
        }
        (_, answer, solver) => require(answer == solver, Mistake::Differs),
    }
}

/// Whether the run does what a branch is said to do. Where a part of its own branch has nothing to
/// work on, another may fit too: `WWB` alternates, has no rest to leave alone, and fills one bin.
fn describes(run: &Run, branch: Branch) -> bool {
    let census = run.census();
    let bins = run.packing().bin_count();
    match branch {
        _ if branch == census.branch(run.capacity()) => true,
        Branch::OneBin => bins == 1,
        Branch::Singles => bins == run.items().len(),
        Branch::Spares => census.discrepancy == 0,
        Branch::OddWithSpares => {
            let is_cut = run.phases().iter().any(|span| span.phase == Phase::Cut);
            !is_cut && bins == run.initial_packing().bin_count()
        }
        _ => false,
    }
}

fn require(holds: bool, otherwise: Mistake) -> Result<(), Mistake> {
    if holds { Ok(()) } else { Err(otherwise) }
}

/// Checks an answer against the bins and tray at the step where its question is asked.
struct AnswerChecker<'a> {
    run: &'a Run,
    frame: Frame<'a>,
}

impl AnswerChecker<'_> {
    fn colors(&self, bin: usize) -> Vec<Color> {
        self.frame.bin(bin).colors().collect()
    }

    fn kind(&self, bin: usize) -> Option<BinKind> {
        BinKind::of(&self.colors(bin), self.run.census().max_color, self.run.capacity().slots())
    }

    fn require_kind(&self, bin: usize, wanted: BinKind) -> Result<(), Mistake> {
        let colors = self.colors(bin);
        let size = colors.len();
        let top = colors.last().copied();
        require(self.kind(bin) == Some(wanted), Mistake::WrongKind { bin, wanted, size, top })
    }

    fn require_legal(&self, from: usize, to: usize) -> Result<(), Mistake> {
        let top = self.colors(from).pop().filter(|_| from != to).ok_or(Mistake::Differs)?;
        let colors = [self.colors(to), vec![top]].concat();
        check_bin(to, &colors, self.run.capacity())
            .map_err(|violation| Mistake::Illegal { violation })
    }

    /// When the solver picks a new M-bin as the receiver, any M-bin is accepted.
    fn require_receiver(&self, to: usize, receiver: usize) -> Result<(), Mistake> {
        match self.kind(receiver) {
            Some(BinKind::M) => self.require_kind(to, BinKind::M),
            _ => require(to == receiver, Mistake::WrongReceiver { receiver }),
        }
    }

    fn next_color(&self, line: StepKind, color: Color) -> Result<(), Mistake> {
        let exists = usize::from(color) < self.run.items().labels().len();
        require(exists && !self.frame.tray(color).is_empty(), Mistake::NoneLeft { color })?;
        let previous = match self.frame.step().action {
            Action::Place { color, .. } => Some(color),
            _ => None,
        };
        require(previous != Some(color), Mistake::Touches { color })?;
        let is_max = color == self.run.census().max_color;
        require(is_max == (line == StepKind::PairMax), Mistake::OutOfTurn { color })
    }
}
