//! Judges what a student's own program prints. The page and the command both ask here.

pub mod problems;
pub mod report;
pub mod verdict;
pub mod written;

#[cfg(test)]
mod tests;

/// Someone else's text, made short and safe to print in a terminal.
fn excerpt(text: &str, most: usize) -> String {
    let mut letters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = letters.by_ref().take(most).collect();
    if letters.next().is_some() { start + "…" } else { start }
}
