//! Turns jumps into loops and conditionals, which the loop passes can reason about.

use std::collections::HashMap;

use super::{Pass, simplify};
use crate::ir::*;

pub fn run(pass: &mut Pass<'_>, body: &mut Block) {
    if defined_labels(body).is_empty() {
        return;
    }
    let mut mentions = HashMap::new();
    Labels(|label| *mentions.entry(label).or_default() += 1).block(body);
    let mut structurer = Structurer { pass, mentions };
    // Loops come first, as a forward jump may bury the jump back inside a conditional.
    for forward in [false, true, false] {
        structurer.block(body, forward);
    }
    simplify::run(pass, body);
}

struct Structurer<'a, 'p> {
    pass: &'a Pass<'p>,
    /// How often the procedure mentions each label, its definition included.
    mentions: HashMap<LabelId, usize>,
}

fn ends_with_goto(block: &[Stmt]) -> Option<LabelId> {
    block.last()?.goto_label()
}

impl Structurer<'_, '_> {
    fn escapes(&self, label: LabelId) -> bool {
        self.pass.facts.captures.labels.contains(&label)
    }

    /// Whether nothing jumps into `block`, so that it may become a region.
    fn is_closed(&self, block: &[Stmt]) -> bool {
        let mut inside: HashMap<LabelId, usize> = HashMap::new();
        Labels(|label| *inside.entry(label).or_default() += 1).block(block);
        region_labels(block)
            .into_iter()
            .all(|label| !self.escapes(label) && inside[&label] == self.mentions[&label])
    }

    fn drop_goto(&mut self, block: &mut Block) {
        if let Some(label) = block.pop().and_then(|stmt| stmt.goto_label()) {
            self.mentions.entry(label).and_modify(|count| *count -= 1);
        }
    }

    fn block(&mut self, block: &mut Block, forward: bool) {
        // From the end, so that inner loops are found before the loops around them.
        for at in (0..block.len()).rev() {
            if forward {
                self.skip_forward(block, at);
            } else if let Stmt::Label(label) = block[at] {
                self.close_loop(block, at, label);
            }
            if matches!(block.get(at), Some(Stmt::Label(label)) if self.mentions[label] == 1 && !self.escapes(*label))
            {
                block.remove(at);
            }
        }
        block.iter_mut().flat_map(Stmt::blocks_mut).for_each(|inner| self.block(inner, forward));
        block.retain(|stmt| !matches!(stmt, Stmt::Label(label) if self.mentions[label] == 1 && !self.escapes(*label)));
    }

    /// `if c then begin A; goto L end; B; L:` becomes `if c then A else B; L:`.
    fn skip_forward(&mut self, block: &mut Block, at: usize) {
        let position = |block: &[Stmt], label| {
            block[at + 1..].iter().position(|stmt| *stmt == Stmt::Label(label))
        };
        if block[at].goto_label().is_some_and(|label| position(block, label) == Some(0)) {
            let mut goto = vec![block.remove(at)];
            return self.drop_goto(&mut goto);
        }
        for side in 0..2 {
            let Stmt::If(_, then, otherwise) = &block[at] else { return };
            let Some(skipped) =
                ends_with_goto([then, otherwise][side]).and_then(|label| position(block, label))
            else {
                continue;
            };
            let rest: Block = block.drain(at + 1..at + 1 + skipped).collect();
            let mut branches: Vec<&mut Block> = block[at].blocks_mut().collect();
            self.drop_goto(branches[side]);
            branches[1 - side].extend(rest);
        }
    }

    /// Makes a loop of the statements from the label at `at` to the last jump back to it.
    fn close_loop(&mut self, block: &mut Block, at: usize, label: LabelId) {
        let returns = |branch: &Block| ends_with_goto(branch) == Some(label);
        let jumps_back = |stmt: &Stmt| {
            stmt.goto_label() == Some(label)
                || matches!(stmt, Stmt::If(..)) && stmt.blocks().any(returns)
        };
        let Some(end) = block.iter().rposition(jumps_back).filter(|&end| end > at) else { return };
        let mut head = block[at + 1..=end].to_vec();
        if head.last().is_some_and(|last| last.goto_label().is_some()) {
            // The first way out is the loop's test, if there is one.
            let leaves = |stmt: &Stmt| matches!(stmt, Stmt::If(_, then, otherwise) if otherwise.is_empty() && ends_with_goto(then).is_some_and(|to| to != label && !region_labels(&head).contains(&to)));
            match head.iter().position(leaves) {
                Some(test) => {
                    let rest = head.split_off(test + 1);
                    head[test]
                        .blocks_mut()
                        .skip(1)
                        .for_each(|otherwise| otherwise.clone_from(&rest));
                }
                None => head = vec![Stmt::If(Expr::boolean(true), head, Vec::new())],
            }
        }
        let Some(Stmt::If(condition, then, otherwise)) = head.pop() else { return };
        let (condition, mut body, after) = match returns(&then) {
            true => (condition, then, otherwise),
            false => (simplify::negated(self.pass.program, condition), otherwise, then),
        };
        if self.is_closed(&head) && self.is_closed(&body) {
            self.drop_goto(&mut body);
            let site = Some(self.pass.program.labels[label].site);
            block.splice(
                at + 1..=end,
                std::iter::once(Stmt::repeat_at(site, head, condition, body)).chain(after),
            );
        }
    }
}
