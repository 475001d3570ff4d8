//! Makes a chain of calls of any length short enough to read, in one pass and in little memory.

use std::collections::VecDeque;

/// A cycle of up to this many calls is folded, once it has been seen this often.
const LONGEST_CYCLE: usize = 12;
const ROUNDS: usize = 3;
/// How many lines are kept at each end.
const KEPT: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Call(usize),
    /// So many of the lines before it come so many more times.
    Repeat {
        lines: usize,
        times: u64,
    },
    /// So many calls.
    Omitted(u64),
}

/// Calls that come one or more times in a row.
struct Run {
    calls: Vec<usize>,
    times: u64,
}

impl Run {
    fn items(&self) -> impl Iterator<Item = Item> {
        let repeat = Item::Repeat { lines: self.calls.len(), times: self.times - 1 };
        self.calls.iter().copied().map(Item::Call).chain((self.times > 1).then_some(repeat))
    }
}

#[derive(Default)]
pub struct Folder {
    first: Vec<Item>,
    omitted: u64,
    last: VecDeque<Run>,
    lines_in_last: usize,
    /// The calls that may yet turn out to start a cycle.
    recent: VecDeque<usize>,
    /// The cycle that is going on, and how far its present round has come.
    cycle: Option<(Run, usize)>,
}

impl Folder {
    pub fn push(&mut self, call: usize) {
        match &mut self.cycle {
            Some((run, phase)) if run.calls[*phase] == call => {
                *phase += 1;
                if *phase == run.calls.len() {
                    (run.times, *phase) = (run.times + 1, 0);
                }
            }
            _ => {
                self.end_cycle();
                self.recent.push_back(call);
                self.find_cycle();
            }
        }
    }

    fn find_cycle(&mut self) {
        let (recent, length) = (&self.recent, self.recent.len());
        let repeats = |&period: &usize| {
            (length - (ROUNDS - 1) * period..length).all(|at| recent[at] == recent[at - period])
        };
        match (1..=length / ROUNDS).find(repeats) {
            Some(period) => {
                self.settle(length - ROUNDS * period);
                let calls = self.recent.drain(..).take(period).collect();
                self.cycle = Some((Run { calls, times: ROUNDS as u64 }, 0));
            }
            None => self.settle((length + 1).saturating_sub(ROUNDS * LONGEST_CYCLE)),
        }
    }

    fn end_cycle(&mut self) {
        if let Some((run, phase)) = self.cycle.take() {
            self.recent.extend(&run.calls[..phase]);
            self.add(run);
        }
    }

    /// Gives up on finding the oldest `count` of the recent calls in a cycle.
    fn settle(&mut self, count: usize) {
        for _ in 0..count {
            let calls = Vec::from_iter(self.recent.pop_front());
            self.add(Run { calls, times: 1 });
        }
    }

    fn add(&mut self, run: Run) {
        if self.first.len() < KEPT {
            return self.first.extend(run.items());
        }
        self.lines_in_last += run.items().count();
        self.last.push_back(run);
        while self.lines_in_last > KEPT
            && let Some(oldest) = self.last.pop_front()
        {
            self.lines_in_last -= oldest.items().count();
            self.omitted += oldest.calls.len() as u64 * oldest.times;
        }
    }

    pub fn finish(mut self) -> Vec<Item> {
        self.end_cycle();
        self.settle(self.recent.len());
        self.first.extend((self.omitted > 0).then_some(Item::Omitted(self.omitted)));
        self.first.extend(self.last.iter().flat_map(Run::items));
        self.first
    }
}

#[cfg(test)]
mod tests {
    use super::Item::*;
    use super::*;

    fn fold(calls: impl IntoIterator<Item = usize>) -> Vec<Item> {
        let mut folder = Folder::default();
        calls.into_iter().for_each(|call| folder.push(call));
        folder.finish()
    }

    #[test]
    fn a_cycle_is_told_once_and_what_is_left_of_it_follows() {
        let calls = [9].into_iter().chain([1, 2].repeat(50)).chain([1, 7, 7]);
        let repeat = Repeat { lines: 2, times: 49 };
        assert_eq!(fold(calls), [Call(9), Call(1), Call(2), repeat, Call(1), Call(7), Call(7)]);
    }

    #[test]
    fn a_long_chain_without_a_cycle_keeps_its_ends() {
        let ends = (0..24).map(Call).chain([Omitted(952)]).chain((976..1000).map(Call));
        assert_eq!(fold(0..1000), ends.collect::<Vec<_>>());
    }

    #[test]
    fn no_call_is_lost_or_counted_twice() {
        let mut chance = fastrand::Rng::with_seed(1);
        for length in 0..400 {
            let counted = |item: &Item| match *item {
                Call(_) => 1,
                Repeat { lines, times } => lines as u64 * times,
                Omitted(count) => count,
            };
            let items = fold((0..length).map(|_| chance.usize(..2)));
            assert_eq!(items.iter().map(counted).sum::<u64>(), length);
        }
    }
}
