use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::lesser;

const MIN_EPSILON: f64 = 1e-6;
const MAX_EPSILON: f64 = 0.5;
const MAX_TARGETS: usize = 64;

/// A quantile that matters, and the rank error allowed there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// The quantile, in [0, 1].
    pub quantile: f64,
    /// The rank error allowed, as a share of the total weight: in [1e-6, 0.5].
    pub epsilon: f64,
}

/// How far the rank of the answer to a quantile `q` may be from `q`. Every ε is in [1e-6, 0.5].
#[derive(Clone, Debug, PartialEq)]
pub enum Guarantee {
    /// The rank error is at most ε (Greenwald and Khanna).
    Uniform(f64),
    /// The rank error is at most ε·q (Cormode, Korn, Muthukrishnan and Srivastava).
    LowBiased(f64),
    /// The rank error is at most ε·(1 − q).
    HighBiased(f64),
    /// The rank error is at most each target's ε at its quantile. There are 1 to 64 targets.
    Targeted(Vec<Target>),
}

impl Guarantee {
    pub(super) fn validate(&self) -> Result<()> {
        let check_epsilon = |epsilon: &f64| {
            InvalidOption
                .unless((MIN_EPSILON..=MAX_EPSILON).contains(epsilon), "epsilon must be from 1e-6 to 0.5")
        };
        match self {
            Self::Uniform(epsilon) | Self::LowBiased(epsilon) | Self::HighBiased(epsilon) => {
                check_epsilon(epsilon)
            }
            Self::Targeted(targets) => {
                InvalidOption
                    .unless((1..=MAX_TARGETS).contains(&targets.len()), "there must be 1 to 64 targets")?;
                targets.iter().try_for_each(|target| {
                    InvalidOption
                        .unless((0.0..=1.0).contains(&target.quantile), "a quantile must be from 0 to 1")?;
                    check_epsilon(&target.epsilon)
                })
            }
        }
    }

    /// Whether a summary that keeps this guarantee also keeps `other`.
    pub(super) fn implies(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Uniform(ours), Self::Uniform(theirs))
            | (Self::LowBiased(ours), Self::LowBiased(theirs))
            | (Self::HighBiased(ours), Self::HighBiased(theirs)) => ours <= theirs,
            (Self::Targeted(ours), Self::Targeted(theirs)) => theirs.iter().all(|wanted| {
                ours.iter().any(|kept| kept.quantile == wanted.quantile && kept.epsilon <= wanted.epsilon)
            }),
            _ => false,
        }
    }
}

/// The widest gap allowed between neighbouring entries: the least of some linear forms in the weight
/// certainly below the gap and the weight certainly above it.
pub(super) struct Budget {
    /// Each form `a·below + b·above`, as `[a, b] / (1 + b)`: the form solved for the gap, given that `above = total -
    /// below - gap`.
    forms: Vec<[f64; 2]>,
}

impl Budget {
    /// The given `share` of what `guarantee` allows.
    pub fn new(guarantee: &Guarantee, share: f64) -> Self {
        // A lower coefficient is only stricter, and the cap keeps a quantile like 1e-320 finite.
        let form =
            |a: f64, b: f64| [lesser(a * share, 1e100), b * share].map(|factor| factor / (1.0 + b * share));
        let forms = match *guarantee {
            Guarantee::Uniform(epsilon) => vec![form(2.0 * epsilon, 2.0 * epsilon)],
            Guarantee::LowBiased(epsilon) => vec![form(2.0 * epsilon, 0.0)],
            Guarantee::HighBiased(epsilon) => vec![form(0.0, 2.0 * epsilon)],
            // The extremes are always kept, so targets at 0 and 1 ask for nothing.
            Guarantee::Targeted(ref targets) => targets
                .iter()
                .filter(|target| 0.0 < target.quantile && target.quantile < 1.0)
                .map(|target| {
                    form(target.epsilon / target.quantile, target.epsilon / (1.0 - target.quantile))
                })
                .collect(),
        };
        Self { forms }
    }

    /// A budget under which every entry stays.
    pub fn nothing() -> Self {
        Self { forms: Vec::from([[-1.0, -1.0]]) }
    }

    /// The greatest `lt` that may follow an entry whose `le` is `below`.
    #[inline(always)]
    pub fn reach(&self, below: f64, total: f64) -> f64 {
        let mut gap = f64::INFINITY;
        for [a, b] in &self.forms {
            gap = lesser(gap, a * below + b * (total - below));
        }
        below + gap
    }
}
