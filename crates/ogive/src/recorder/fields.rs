//! The kind, the options and the notes of a sketch's bytes.

use rmpv::Value;

use super::{Estimated, Options};
use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::rank::{Guarantee, Target};

const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;
const DEFAULT_EPSILON: f64 = 0.01;
const ESTIMATES: [(Estimated, &str); 5] = [
    (Estimated::Sum, "sum"),
    (Estimated::Min, "min"),
    (Estimated::Max, "max"),
    (Estimated::Variance, "variance"),
    (Estimated::Buckets, "buckets"),
];

pub struct Notes {
    pub skipped: u64,
    pub estimated: Vec<Estimated>,
}

/// A number as JavaScript encodes it: a whole number as an integer, and any other as a double.
fn number(value: f64) -> Value {
    if value.fract() == 0.0 { Value::from(value as u64) } else { Value::from(value) }
}

fn map(entries: Vec<(&str, Value)>) -> Value {
    Value::Map(entries.into_iter().map(|(key, value)| (key.into(), value)).collect())
}

pub fn write_options(options: &Options, skips_invalid: bool) -> (&'static str, Value) {
    let biased = |bias: &str, epsilon| ("ckms", vec![("bias", bias.into()), ("epsilon", number(epsilon))]);
    let target =
        |each: &Target| map(vec![("quantile", number(each.quantile)), ("epsilon", number(each.epsilon))]);
    let (kind, mut entries) = match *options {
        Options::Moments => ("moments", vec![]),
        Options::TDigest { compression } => ("tdigest", vec![("compression", number(compression))]),
        Options::Rank(Guarantee::Uniform(epsilon)) => ("gk", vec![("epsilon", number(epsilon))]),
        Options::Rank(Guarantee::LowBiased(epsilon)) => biased("low", epsilon),
        Options::Rank(Guarantee::HighBiased(epsilon)) => biased("high", epsilon),
        Options::Rank(Guarantee::Targeted(ref targets)) => {
            ("ckms", vec![("targets", targets.iter().map(target).collect())])
        }
        Options::Histogram { relative_error, max_buckets } => (
            "exponential-histogram",
            vec![("relativeError", number(relative_error)), ("maxBuckets", max_buckets.into())],
        ),
    };
    entries.extend(skips_invalid.then(|| ("invalid", "skip".into())));
    (kind, map(entries))
}

pub fn write_notes(skipped: u64, estimated: &[Estimated]) -> Value {
    let names = ESTIMATES.iter().filter(|(each, _)| estimated.contains(each)).map(|&(_, name)| name);
    let notes = [
        (skipped > 0).then(|| ("skipped", skipped.min(MAX_SAFE_INTEGER).into())),
        (!estimated.is_empty()).then(|| ("estimated", names.collect())),
    ];
    map(notes.into_iter().flatten().collect())
}

/// The entries of a map that have not been read yet.
struct Unread<'a>(Vec<&'a (Value, Value)>);

impl<'a> Unread<'a> {
    fn of(value: &'a Value) -> Result<Self> {
        let entries =
            value.as_map().ok_or(CorruptData.because("the options, a target or the notes are not a map"))?;
        Ok(Self(entries.iter().collect()))
    }

    fn take(&mut self, name: &str) -> Option<&'a Value> {
        let index = self.0.iter().position(|(key, _)| key.as_str() == Some(name))?;
        Some(&self.0.remove(index).1)
    }

    /// Takes a numeric option. Anything but a number becomes NaN, which every option's range refuses.
    fn number(&mut self, name: &str, default: f64) -> f64 {
        self.take(name).map_or(default, |value| value.as_f64().unwrap_or(f64::NAN))
    }

    fn finish(self) -> Result<()> {
        CorruptData.unless(self.0.is_empty(), "options has a key that its kind does not")
    }
}

/// The options, whose ranges are not checked yet, and whether invalid values are skipped.
pub fn read_options(kind: &Value, options: &Value) -> Result<(Options, bool)> {
    let mut given = Unread::of(options)?;
    let options = match kind.as_str() {
        Some("moments") => Options::Moments,
        Some("tdigest") => Options::TDigest { compression: given.number("compression", 200.0) },
        Some("gk") => Options::Rank(Guarantee::Uniform(given.number("epsilon", DEFAULT_EPSILON))),
        Some("ckms") => Options::Rank(read_ckms(&mut given)?),
        Some("exponential-histogram") => {
            let buckets = given.number("maxBuckets", 4096.0);
            CorruptData.unless(buckets.fract() == 0.0, "maxBuckets is not an integer")?;
            Options::Histogram {
                relative_error: given.number("relativeError", 0.01),
                max_buckets: buckets as usize,
            }
        }
        _ => return Err(CorruptData.because("the kind is not one that this ogive knows")),
    };
    let invalid = given.take("invalid").map_or(Some("throw"), Value::as_str);
    CorruptData.unless(matches!(invalid, Some("throw" | "skip")), "invalid is neither throw nor skip")?;
    given.finish()?;
    Ok((options, invalid == Some("skip")))
}

fn read_ckms(given: &mut Unread) -> Result<Guarantee> {
    match (given.take("bias").map(Value::as_str), given.take("targets")) {
        (Some(Some("low")), None) => Ok(Guarantee::LowBiased(given.number("epsilon", DEFAULT_EPSILON))),
        (Some(Some("high")), None) => Ok(Guarantee::HighBiased(given.number("epsilon", DEFAULT_EPSILON))),
        (None, Some(Value::Array(targets))) => {
            targets.iter().map(read_target).collect::<Result<_>>().map(Guarantee::Targeted)
        }
        _ => Err(CorruptData.because("a CKMS has neither a bias of low or high nor a list of targets")),
    }
}

fn read_target(value: &Value) -> Result<Target> {
    let mut given = Unread::of(value)?;
    let target =
        Target { quantile: given.number("quantile", f64::NAN), epsilon: given.number("epsilon", f64::NAN) };
    given.finish().map(|()| target)
}

pub fn read_notes(notes: &Value) -> Result<Notes> {
    let mut given = Unread::of(notes)?;
    let skipped = given.number("skipped", 0.0);
    let is_count = skipped.fract() == 0.0 && (0.0..=MAX_SAFE_INTEGER as f64).contains(&skipped);
    CorruptData.unless(is_count, "skipped is not a count")?;
    let named = |name: &Value| {
        ESTIMATES.iter().find(|&&(_, known)| name.as_str() == Some(known)).map(|&(each, _)| each)
    };
    let estimated =
        given.take("estimated").map_or(Some(Vec::new()), |list| list.as_array()?.iter().map(named).collect());
    let estimated = estimated.ok_or(CorruptData.because("estimated is not a list of known statistics"))?;
    Ok(Notes { skipped: skipped as u64, estimated })
}
