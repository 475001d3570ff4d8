//! Lines of output: their indentation, and where those that are too long are broken.

use crate::syntax::spelling::UNDERLINE;

pub const WIDTH: usize = 100;
const STEP: usize = 2;
/// Deeper levels all get this column, so that the output stays in proportion to the input.
const MAX_INDENT: usize = 60;

struct Piece {
    text: String,
    spaced: bool,
    /// How bad it is to break the line before this; it is never broken there without a cost.
    cost: Option<usize>,
    width: usize,
}

pub struct Page {
    width: usize,
    done: String,
    /// The line being built, however long.
    pieces: Vec<Piece>,
    indent: usize,
}

impl Page {
    pub fn new(width: usize) -> Page {
        Page { width, done: String::new(), pieces: Vec::new(), indent: 0 }
    }

    /// Ends the line, unless it is still empty, and sets the level of the next.
    pub fn new_line(&mut self, level: usize) {
        let pieces = std::mem::take(&mut self.pieces);
        let (mut rest, mut indent) = (&pieces[..], self.indent);
        while !rest.is_empty() {
            let (line, later) = rest.split_at(fitting(rest, self.width - indent));
            self.done.extend(std::iter::repeat_n(' ', indent));
            for (index, piece) in line.iter().enumerate() {
                self.done.extend((index > 0 && piece.spaced).then_some(' '));
                self.done.push_str(&piece.text);
            }
            self.done.push('\n');
            (rest, indent) = (later, self.indent + 2 * STEP);
        }
        self.indent = (level * STEP).min(MAX_INDENT);
    }

    /// Leaves a line empty above the one being built.
    pub fn gap(&mut self) {
        if !self.done.is_empty() {
            self.done.push('\n');
        }
    }

    pub fn symbol(&mut self, text: String, spaced: bool, cost: Option<usize>) {
        let width = text.chars().filter(|&c| c != UNDERLINE).count() + usize::from(spaced);
        self.pieces.push(Piece { text, spaced, cost, width });
    }

    /// Adds text that is never broken. Its later lines keep their indentation among themselves.
    pub fn prose(&mut self, text: &str) {
        let mut lines =
            text.trim_end().lines().map(|line| line.trim_end().replace('\t', "        "));
        let mut text = lines.next().unwrap_or_default();
        let lines: Vec<_> = lines.collect();
        let margin = |line: &String| line.find(|c| c != ' ');
        let common = lines.iter().filter_map(margin).min().unwrap_or(0);
        for line in &lines {
            text.push('\n');
            if !line.is_empty() {
                text.extend(std::iter::repeat_n(' ', self.indent + STEP));
                text.push_str(&line[common..]);
            }
        }
        self.pieces.push(Piece { spaced: !text.starts_with('\n'), text, cost: None, width: 0 });
    }

    pub fn finish(mut self) -> String {
        self.new_line(0);
        self.done
    }
}

/// How many of `pieces` go on a line of `room` columns: at least one.
fn fitting(pieces: &[Piece], room: usize) -> usize {
    let mut used = 0;
    let mut best: Option<((bool, usize), usize)> = None;
    for (index, piece) in pieces.iter().enumerate() {
        if let Some(cost) = piece.cost.filter(|_| index > 0) {
            // The cheapest break wins, and the last of equals, unless it leaves the line too bare.
            let rank = (used < room / 3, cost);
            if best.is_none_or(|(least, _)| rank <= least) {
                best = Some((rank, index));
            }
        }
        used += piece.width;
        if used > room
            && let Some((_, index)) = best
        {
            return index;
        }
    }
    pieces.len()
}
