//! Names the way in which a hinged frame gives way.

use super::hinged::HingedFrame;
use super::hinges::MemberKind;
use super::member::Flow;

/// How a frame gives way: the first set of hinges that would let it sway freely, were it not for their hardening.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mechanism {
    /// No hinge has formed.
    Elastic,
    /// Hinges have formed, but too few to let any storey sway freely.
    Incomplete,
    /// Every column of this storey, counted from 0, has hinged at both ends.
    SoftStorey(usize),
    /// These storeys sway together, on hinges at the feet of the lowest and in the floors that they carry.
    Sway {
        /// The lowest of them, from 0.
        from: usize,
        /// The highest.
        to: usize,
    },
}

impl HingedFrame {
    /// The mechanism of the fewest storeys that the turning hinges allow, if they allow any.
    pub(super) fn mechanism(&self, flows: &[Flow]) -> Option<Mechanism> {
        let (count, lines) = (self.leaning.len(), self.lines());
        let turns = |kind, storey, place, end| flows[self.index(kind, storey, place, end) / 2][end] != 0;
        // A joint either stays level, and the columns that lean hinge at it; or it leans, and everything else does.
        let is_free = |from: usize, to: usize, level: usize, line: usize| {
            let below = level.checked_sub(1).map(|storey| (storey, 1));
            let columns = || below.into_iter().chain((level < count).then_some((level, 0)));
            let hinged = |leaning: bool| {
                let mut chosen = columns().filter(|(storey, _)| (from..=to).contains(storey) == leaning);
                chosen.all(|(storey, end)| turns(MemberKind::Column, storey, line, end))
            };
            let mut beams =
                line.checked_sub(1).map(|bay| (bay, 1)).into_iter().chain((line + 1 < lines).then_some((line, 0)));
            hinged(true)
                || level > 0 && hinged(false) && beams.all(|(bay, end)| turns(MemberKind::Beam, level - 1, bay, end))
        };
        let sways =
            |from: usize, to: usize| (from..=to + 1).all(|level| (0..lines).all(|line| is_free(from, to, level, line)));
        let mut spans = (0..count).flat_map(|extra| (0..count - extra).map(move |from| (from, from + extra)));
        let (from, to) = spans.find(|&(from, to)| sways(from, to))?;
        let is_soft = from == to && (0..2 * lines).all(|k| turns(MemberKind::Column, from, k / 2, k % 2));
        Some(if is_soft { Mechanism::SoftStorey(from) } else { Mechanism::Sway { from, to } })
    }
}
