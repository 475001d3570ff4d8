//! Another compiler's assembly, for reading beside ours.

use std::collections::{HashMap, HashSet};

use super::{Kind, Line, Listing, Syntax};

/// One source file of a twin, and what its compiler made of it with line tables.
pub struct Translation {
    /// Without its folder.
    pub name: String,
    pub source: String,
    pub assembly: String,
}

impl Listing {
    /// The instructions under their source lines, without directives and the labels of debugging.
    pub fn of_foreign(translations: &[Translation]) -> Listing {
        Listing::new(Syntax::Assembly, translations.iter().flat_map(readable).collect())
    }
}

fn readable(Translation { name, source, assembly }: &Translation) -> Vec<Line> {
    let (listing, source) =
        (Listing::untraced(Syntax::Assembly, assembly), Vec::from_iter(source.lines()));
    let file = |line: &Line| {
        let (number, rest) =
            line.text.trim().strip_prefix(".file")?.trim().split_once([' ', '\t'])?;
        Some((number.parse().ok()?, rest.split(['"', '/']).any(|part| part == name)))
    };
    let is_ours: HashMap<u64, bool> = listing.lines.iter().filter_map(file).collect();
    let instructions = listing.lines.iter().filter(|line| line.kind == Kind::Instruction);
    let mentioned: HashSet<_> =
        instructions.flat_map(|line| line.text.split([' ', '\t', ',', '('])).collect();

    let mut lines = Vec::new();
    for function in &listing.functions {
        let (mut place, mut told) = (None, None);
        for line in &listing.lines[function.clone()] {
            if let Some([file, number @ (1..)]) = line.location() {
                place = source
                    .get(number as usize - 1)
                    .filter(|_| is_ours.get(&file) == Some(&true))
                    .map(|text| (number, text));
            }
            if line.kind == Kind::Instruction
                && let Some((number, text)) = place
                && told.replace(number) != Some(number)
            {
                let comment =
                    Syntax::Assembly.comment(&format!("{name}:{number}: {}", text.trim()));
                lines.push(Line::other(format!("\t{}", comment.text)));
            }
            let is_wanted = match line.kind {
                Kind::Label => {
                    line.text.split(':').next().is_some_and(|label| mentioned.contains(label))
                }
                kind => kind != Kind::Other,
            };
            lines.extend(is_wanted.then(|| line.clone()));
        }
        lines.push(Line::other(String::new()));
    }
    lines
}
