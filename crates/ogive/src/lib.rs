//! Mergeable streaming quantile sketches.
//!
//! A [`Sketch`] is exact [`Moments`] beside one bounded [`Summary`] of the distribution:
//!
//! | Summary | Promise |
//! |---|---|
//! | [`TDigest`] | small and sharp, with a bound on the relative error of the value |
//! | [`RankSummary`] | GK and CKMS: a bound on the rank error, after any merge |
//! | [`ExponentialHistogram`] | a bound on the relative error of the value |
//! | `()` | no quantiles, moments only |
//!
//! Values go in by the batch, and a few thousand at a time is the fastest.
//!
//! ```
//! use ogive::{Sketch, TDigest};
//!
//! let mut here = Sketch::new(TDigest::new(200.0)?);
//! let mut there = here.clone();
//! here.insert(&[12.0, 15.0, 11.0])?;
//! there.insert_weighted(&[240.0], &[2.0])?;
//! here.merge(&[there])?;
//!
//! assert_eq!(here.moments().count(), 5.0);
//! assert_eq!(here.curve().quantile(0.5), 15.0);
//! # Ok::<(), ogive::Error>(())
//! ```
//!
//! Nothing is random and nothing depends on the platform's `libm`, so the same calls give the
//! same bits everywhere.

mod any;
mod batch;
mod bins;
mod comoments;
mod curve;
mod distinct;
mod error;
mod float;
mod grid;
mod histogram;
mod moments;
mod packing;
mod piece;
mod ranges;
mod rank;
mod sketch;
mod sort;
mod stored;
mod tdigest;
mod unroll;

pub use any::AnySummary;
pub use batch::Batch;
pub use comoments::CoMoments;
pub use curve::{Boxplot, Curve};
pub use distinct::DistinctCounter;
pub use error::{Error, ErrorKind, Result};
pub use histogram::{Bucket, ExponentialHistogram};
pub use moments::Moments;
pub use packing::{Reader, Writer, crc32};
pub use rank::{Entry, Guarantee, RankSummary, Target};
pub use sketch::{Bounded, MAX_TOTAL_WEIGHT, Quantiles, Sketch, Summary};
pub use stored::Stored;
pub use tdigest::{Centroid, TDigest};
