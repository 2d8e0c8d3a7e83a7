#![doc = include_str!("../README.md")]

mod any;
mod batch;
mod bins;
mod comoments;
mod curve;
mod distinct;
mod error;
mod estimated;
mod float;
mod grid;
mod histogram;
mod moments;
mod packing;
mod piece;
mod ranges;
mod rank;
mod recorder;
mod sketch;
mod sort;
mod stored;
mod tdigest;
mod totals;
mod unroll;
mod waiting;

pub use any::AnySummary;
pub use curve::{Boxplot, Curve};
pub use error::{Error, ErrorKind, Result};
pub use estimated::Estimated;
pub use histogram::{Bucket, ExponentialHistogram};
pub use moments::{MAX_TOTAL_WEIGHT, Moments};
pub use rank::{Entry, Guarantee, RankSummary, Target};
#[cfg(feature = "msgpack")]
pub use recorder::Merger;
pub use recorder::{Options, QuantileOptions, Recorder};
pub use sketch::{Bounded, Quantiles, Sketch, Summary};
pub use tdigest::{Centroid, TDigest};

// What the WebAssembly binding needs. These trust their input to have been checked.
#[doc(hidden)]
pub use {
    batch::Batch,
    comoments::CoMoments,
    curve::Placement,
    distinct::DistinctCounter,
    packing::{Reader, Writer, crc32},
    stored::Stored,
    waiting::Waiting,
};
