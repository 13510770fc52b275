//! The n-th largest value of four paths at once.

use wide::{f32x4, u32x4};

/// Up to this rank it is quicker to insert every value among the leaders than to ask whether it belongs there.
const FEW: usize = 4;

/// Up to this rank a sorted list of the leaders is the faster way.
const MOST_SORTED: usize = 16;

/// The largest of `values`, which must not be negative, lane by lane.
pub fn largest(values: &[f32x4]) -> f32x4 {
    // Taking them in fours keeps each comparison from waiting for the last.
    let (fours, rest) = values.as_chunks();
    let leaders = fours.iter().map(|&[a, b, c, d]| a.fast_max(b).fast_max(c.fast_max(d)));
    leaders.chain(rest.iter().copied()).fold(f32x4::ZERO, f32x4::fast_max)
}

/// The `rank`-th largest of them, or zero if there are too few.
pub fn nth_largest(values: &[f32x4], rank: usize, scratch: &mut Vec<f32x4>) -> f32x4 {
    if rank == 1 {
        return largest(values);
    }
    if rank <= FEW {
        let mut leaders = [f32x4::ZERO; FEW];
        values.iter().for_each(|&value| insert(&mut leaders, value));
        return leaders[rank - 1];
    }
    if rank <= MOST_SORTED {
        let leaders = &mut [f32x4::ZERO; MOST_SORTED][..rank];
        for &value in values {
            if value.simd_gt(leaders[rank - 1]).any() {
                insert(leaders, value);
            }
        }
        return leaders[rank - 1];
    }
    // Positive floats are ordered as their bits are, so the answer can be found bit by bit. Values that have fallen
    // behind in every lane are dropped on the way.
    let mut found = f32x4::ZERO;
    values.clone_into(scratch);
    let mut values = &mut scratch[..];
    for bit in (0..31).rev() {
        let trial = found | f32x4::splat(f32::from_bits(1 << bit));
        let mut count = u32x4::ZERO;
        for value in &*values {
            count -= value.simd_ge(trial).to_bits();
        }
        found = f32x4::from_bits(count.simd_gt(u32x4::splat(rank as u32 - 1))).select(trial, found);
        if [30, 23, 20].contains(&bit) {
            let mut kept = 0;
            for k in 0..values.len() {
                values[kept] = values[k];
                kept += usize::from(values[k].simd_gt(found).any());
            }
            values = &mut values[..kept];
        }
    }
    found
}

/// Puts `value` in its place among `leaders`, which fall in order, and drops the last.
#[inline(always)]
fn insert(leaders: &mut [f32x4], mut value: f32x4) {
    for leader in leaders {
        (*leader, value) = (leader.fast_max(value), leader.fast_min(value));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prediction::noise::{LANES, Noise};

    #[test]
    fn nth_largest_agrees_with_sorting() {
        let mut noise = Noise::new(0);
        let mut values: Vec<f32x4> = (0..100).map(|_| noise.draw()[0].abs()).collect();
        values.extend([f32x4::ONE; 3]);
        for lane in 0..LANES {
            let mut sorted: Vec<f32> = values.iter().map(|value| value.as_array()[lane]).chain([0.0]).collect();
            sorted.sort_by(|a, b| b.total_cmp(a));
            for rank in 1..=sorted.len() {
                assert_eq!(
                    nth_largest(&values, rank, &mut Vec::new()).as_array()[lane],
                    sorted[rank - 1],
                    "rank {rank}"
                );
            }
        }
    }
}
