//! Times each library on the little-endian doubles of standard input, in turns, from the first value to the
//! first answer. Prints a line of JSON for each: its name, the nanoseconds of every turn, and its p99.

use std::hint::black_box;
use std::io::Read;
use std::time::Instant;

use ogive::{Options, Recorder};

const TURNS: usize = 15;
const Q: f64 = 0.99;
/// `hdrhistogram` counts integers, so it gets microseconds.
const MICROSECONDS: f64 = 1000.0;

fn ours(options: Options, values: &[f64]) -> f64 {
    let mut recorder = Recorder::new(options).unwrap();
    for &value in values {
        recorder.insert(value).unwrap();
    }
    recorder.sketch().curve().quantile(Q)
}

fn tdigest(values: &[f64]) -> f64 {
    let mut digest = tdigest::TDigest::new_with_size(200);
    for &value in values {
        digest.push(value);
    }
    digest.flush();
    digest.estimate_quantile(Q).unwrap()
}

fn ddsketch(values: &[f64]) -> f64 {
    let mut sketch = sketches_ddsketch::DDSketch::new(sketches_ddsketch::Config::defaults());
    for &value in values {
        sketch.add(value);
    }
    sketch.quantile(Q).unwrap().unwrap()
}

fn hdrhistogram(values: &[f64]) -> f64 {
    let mut histogram = hdrhistogram::Histogram::<u64>::new(2).unwrap();
    for &value in values {
        histogram.record((value * MICROSECONDS) as u64).unwrap();
    }
    histogram.value_at_quantile(Q) as f64 / MICROSECONDS
}

type Work = fn(&[f64]) -> f64;

fn main() {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).unwrap();
    let values: Vec<f64> = bytes.as_chunks().0.iter().map(|&word| f64::from_le_bytes(word)).collect();
    let works: [(&str, Work); 5] = [
        ("ogive t-digest", |values| ours(Options::TDIGEST, values)),
        ("tdigest", tdigest),
        ("ogive histogram", |values| ours(Options::HISTOGRAM, values)),
        ("sketches-ddsketch", ddsketch),
        ("hdrhistogram", hdrhistogram),
    ];
    let mut times = works.map(|_| Vec::new());
    for _ in 0..TURNS {
        for ((_, work), turns) in works.iter().zip(&mut times) {
            let start = Instant::now();
            black_box(work(black_box(&values)));
            turns.push(start.elapsed().as_nanos());
        }
    }
    for ((name, work), turns) in works.iter().zip(times) {
        println!(r#"{{"name":"{name}","turns":{turns:?},"p99":{}}}"#, work(&values));
    }
}
