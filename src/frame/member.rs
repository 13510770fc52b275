//! An elastic member between two rigid-plastic hinges. Rotations and end moments are clockwise.

/// The direction in which each of a member's hinges is turning: −1, 1, or 0 while it is rigid.
pub type Flow = [i8; 2];

pub const RIGID: Flow = [0, 0];

#[derive(Clone, Copy, Debug)]
pub struct Member {
    /// The joints at its ends. They count along each level from the left, starting with the ground's.
    pub joints: [usize; 2],
    /// Whose chord rotation it has: its storey's for a column, and for a beam that of one past the top, which is 0.
    pub chord: usize,
    /// k = 2EI/L.
    pub stiffness: f64,
    /// k_h.
    pub hardening: f64,
    /// M_y.
    pub strength: f64,
}

/// The change of the end moments with the end rotations: a symmetric matrix.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tangent {
    pub own: [f64; 2],
    pub across: f64,
}

impl Tangent {
    pub fn times(&self, [a, b]: [f64; 2]) -> [f64; 2] {
        [self.own[0] * a + self.across * b, self.across * a + self.own[1] * b]
    }
}

impl Member {
    /// The rotations of its ends from its chord.
    #[inline]
    pub fn rotations(&self, joints: &[f64], chords: &[f64]) -> [f64; 2] {
        let chord = chords[self.chord];
        [joints[self.joints[0]] - chord, joints[self.joints[1]] - chord]
    }

    /// The end moments k·(2e_a + e_b), where e is what the `plastic` rotations leave of the whole `rotations`.
    #[inline]
    pub fn moments(&self, rotations: [f64; 2], plastic: [f64; 2]) -> [f64; 2] {
        let (a, b) = (rotations[0] - plastic[0], rotations[1] - plastic[1]);
        [self.stiffness * (a + a + b), self.stiffness * (a + b + b)]
    }

    /// How far the hinges must turn to bring trial values of M − k_h·θ_p, one or both past M_y, back to it.
    ///
    /// The end that is further past always turns. Eliminating it leaves one equation for the other.
    #[inline]
    pub fn slip(&self, trial: [f64; 2]) -> [f64; 2] {
        let excess =
            |moment: f64| if moment.abs() > self.strength { moment - self.strength.copysign(moment) } else { 0.0 };
        let is_swapped = trial[1].abs() > trial[0].abs();
        let (worse, better) = if is_swapped { (trial[1], trial[0]) } else { (trial[0], trial[1]) };
        let give = (2.0 * self.stiffness + self.hardening).recip();
        let carry = self.stiffness * give;
        let second = excess(better - carry * excess(worse)) * give / (1.0 - carry * carry);
        let first = excess(worse) * give - carry * second;
        if is_swapped { [second, first] } else { [first, second] }
    }

    pub fn tangent(&self, flow: Flow) -> Tangent {
        let (k, kh) = (self.stiffness, self.hardening);
        let sum = 2.0 * k + kh;
        match flow.map(|direction| direction != 0) {
            [false, false] => Tangent { own: [2.0 * k; 2], across: k },
            [true, true] => {
                let scale = k * kh / (sum * sum - k * k);
                Tangent { own: [scale * (2.0 * sum - k); 2], across: scale * kh }
            }
            [first, _] => {
                let (turning, held) = (2.0 * k * kh / sum, 2.0 * k - k * k / sum);
                Tangent { own: if first { [turning, held] } else { [held, turning] }, across: k * kh / sum }
            }
        }
    }
}

/// What a member's hinges have done, and are doing in the step in hand.
#[derive(Clone, Copy, Default)]
pub struct Ends {
    /// θ_p at the end of the last step.
    pub plastic: [f64; 2],
    /// The largest |θ_p|.
    pub peak: [f64; 2],
    pub excursions: [usize; 2],
    /// The change of θ_p in this step, unless both hinges are rigid.
    slip: [f64; 2],
    /// In this step, in the solver's factors, and in the last step.
    pub flow: Flow,
    pub factored: Flow,
    last_flow: Flow,
}

impl Ends {
    /// The end moments if the step ends at these `rotations` from the chord.
    #[inline(always)]
    pub fn bend(&mut self, member: &Member, rotations: [f64; 2]) -> [f64; 2] {
        let (plastic, moments) = (self.plastic, member.moments(rotations, self.plastic));
        let trial = [moments[0] - member.hardening * plastic[0], moments[1] - member.hardening * plastic[1]];
        if (trial[0].abs() <= member.strength) & (trial[1].abs() <= member.strength) {
            self.flow = RIGID;
            return moments;
        }
        let (slip, sign) = (member.slip(trial), |value: f64| i8::from(value > 0.0) - i8::from(value < 0.0));
        (self.slip, self.flow) = (slip, [sign(slip[0]), sign(slip[1])]);
        member.moments(rotations, [plastic[0] + slip[0], plastic[1] + slip[1]])
    }

    /// Ends the step, and returns the energy that the hinges lost in it.
    #[inline]
    pub fn commit(&mut self, member: &Member) -> f64 {
        let last_flow = std::mem::replace(&mut self.last_flow, self.flow);
        if self.flow == RIGID {
            return 0.0;
        }
        for end in [0, 1] {
            self.plastic[end] += self.slip[end];
            if self.plastic[end].abs() > self.peak[end] {
                self.peak[end] = self.plastic[end].abs();
            }
            self.excursions[end] += usize::from(self.flow[end] != 0 && self.flow[end] != last_flow[end]);
        }
        member.strength * (self.slip[0].abs() + self.slip[1].abs())
    }
}
