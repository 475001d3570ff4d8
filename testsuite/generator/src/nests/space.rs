//! Loops, guards and subscripted variables, with a record of the elements that they reach.
//!
//! The generator knows the sizes, though the compiler may not. It follows the first and last few
//! rounds of every loop, where affine subscripts have their extremes, and afterwards declares each
//! array just large enough. So any subscript may be perturbed, and a check that is off by one shows.

use super::affine::{Affine, I, J, K, LOW, P, Point, SHIFT};
use super::{ARRAYS, Generator};
use crate::tree::{Node, line_of};

/// How many rounds are followed at each end of a loop.
const EDGE: i64 = 3;

/// The smallest and largest subscript in each dimension.
pub type Hull = Vec<(i64, i64)>;

/// The values from `low` to `high`.
#[derive(Clone, Copy)]
pub struct Range {
    pub low: Affine,
    pub high: Affine,
    /// Negative to start at `high`.
    pub step: i64,
}

pub fn up(low: Affine, high: Affine) -> Range {
    Range { low, high, step: 1 }
}

pub fn down(low: Affine, high: Affine) -> Range {
    Range { low, high, step: -1 }
}

impl Range {
    pub fn ends(self) -> (Affine, Affine) {
        if self.step > 0 { (self.low, self.high) } else { (self.high, self.low) }
    }

    fn edge_values(self, point: &Point) -> impl Iterator<Item = i64> + use<> {
        let span = self.high.at(point) - self.low.at(point);
        let rounds = if span < 0 { 0 } else { span / self.step.abs() + 1 };
        let first = self.ends().0.at(point);
        let edges = (0..rounds.min(EDGE)).chain((rounds - EDGE).max(EDGE)..rounds);
        edges.map(move |round| first + round * self.step)
    }
}

impl Generator {
    /// Whether to depart from the usual form here.
    pub fn perturbs(&self) -> bool {
        self.dice.percent(self.perturbation)
    }

    /// Generates something that is evaluated with `counter` running through `range`.
    pub fn over<T>(
        &mut self,
        counter: Affine,
        range: Range,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let inner = self.points.iter().flat_map(|point| {
            range.edge_values(point).map(move |value| counter.assigned(point, value))
        });
        let inner = inner.collect();
        let outer = std::mem::replace(&mut self.points, inner);
        self.loops.push((counter, range));
        let result = inside(self);
        self.loops.pop();
        self.points = outer;
        result
    }

    /// A loop over more or less that range.
    pub fn each(
        &mut self,
        counter: Affine,
        mut range: Range,
        inside: impl FnOnce(&mut Self) -> Vec<Node>,
    ) -> Node {
        if self.perturbs() {
            match self.dice.below(4) {
                0 => range.step = -range.step,
                1 => range.step *= self.dice.between(2, 3),
                2 => range.low = range.low + self.dice.pick(&[-1, 1]),
                _ => range.high = range.high + self.dice.pick(&[-1, 1]),
            }
        }
        let mut body = self.over(counter, range, |g| {
            let mut body = inside(g);
            if g.perturbs() {
                let extra = g.statement();
                body.insert(g.dice.below(body.len() + 1), extra);
            }
            body
        });
        let ((first, last), step) = (range.ends(), range.step);
        let (within, beyond) = if step > 0 { ("<=", ">") } else { (">=", "<") };
        let next = counter + step;
        let list = match if self.odd_loops { self.dice.below(6) } else { 5 } {
            0 => {
                let (top, done) = (self.label(), self.label());
                let test = line_of!("if {counter} {beyond} {last} then goto {done}");
                body.splice(
                    0..0,
                    [line_of!("{counter} := {first}"), Node::Label(top.clone()), test],
                );
                body.extend([line_of!("{counter} := {next}; goto {top}"), Node::Label(done)]);
                return Node::block(body);
            }
            1 => {
                let head = format!("for {counter} := {next} while {counter} {within} {last} do");
                return Node::block(vec![
                    line_of!("{counter} := {}", first - step),
                    Node::Nest(head, body),
                ]);
            }
            2 => format!("{first} step {step} * one until {last}"),
            _ => format!("{first} step {step} until {last}"),
        };
        Node::Nest(format!("for {counter} := {list} do"), body)
    }

    /// Generates something that is evaluated only where `left <= right`, and gives that condition.
    pub fn guarded<T>(
        &mut self,
        left: Affine,
        right: Affine,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (String, T) {
        let outer = self.points.clone();
        self.points.retain(|point| left.at(point) <= right.at(point));
        let result = inside(self);
        self.points = outer;
        let strict = self.dice.percent(50);
        (
            if strict { format!("{left} < {}", right + 1) } else { format!("{left} <= {right}") },
            result,
        )
    }

    /// Makes `array` large enough for these subscripts.
    pub fn cover(&mut self, array: &'static str, subscripts: &[Affine]) {
        self.recent.push(array);
        let reached = self.points.iter().map(|point| {
            subscripts.iter().map(|subscript| (subscript.at(point), subscript.at(point))).collect()
        });
        for hull in reached.collect::<Vec<Hull>>() {
            self.widen(array, hull);
        }
    }

    pub fn widen(&mut self, array: &'static str, reached: Hull) {
        let hull = self.hulls.entry(array).or_insert_with(|| reached.clone());
        for (bounds, (low, high)) in hull.iter_mut().zip(reached) {
            *bounds = (bounds.0.min(low), bounds.1.max(high));
        }
    }

    /// More or less that element.
    pub fn at(&mut self, mut array: &'static str, subscripts: &[Affine]) -> String {
        let mut subscripts = subscripts.to_vec();
        if self.perturbs() {
            let chosen = self.dice.below(subscripts.len());
            match self.dice.below(5) {
                0 => subscripts.reverse(),
                1 => array = self.peer(array),
                2 => subscripts[chosen] = subscripts[chosen] + SHIFT,
                _ => subscripts[chosen] = subscripts[chosen] + self.dice.pick(&[-1, 1]),
            }
        }
        self.cover(array, &subscripts);
        let subscripts: Vec<_> = subscripts.iter().map(Affine::to_string).collect();
        format!("{array}[{}]", subscripts.join(", "))
    }

    /// An array of the same type and rank, perhaps the same one.
    pub fn peer(&self, array: &'static str) -> &'static str {
        let group = ARRAYS.iter().find(|group| group.names.contains(&array));
        group.map_or(array, |group| self.dice.pick(group.names))
    }

    /// An element of a vector, chosen through the table `ix`, whose values are `lo` to `lo + p`.
    pub fn indirect(&mut self, vector: &'static str, subscript: Affine) -> String {
        self.cover(vector, &[LOW]);
        self.cover(vector, &[LOW + P]);
        format!("{vector}[{}]", self.at("ix", &[subscript]))
    }

    /// The counter of an enclosing loop, most often the innermost; outside loops, a constant.
    pub fn counter(&self) -> Affine {
        match self.loops.last() {
            None => Affine::constant(1),
            Some(&(innermost, _)) if self.dice.percent(40) => innermost,
            Some(_) => self.dice.pick(&self.loops).0,
        }
    }

    /// A counter that no enclosing loop uses.
    pub fn free_counter(&self) -> Option<Affine> {
        [I, J, K].into_iter().find(|counter| self.loops.iter().all(|(used, _)| used != counter))
    }
}
