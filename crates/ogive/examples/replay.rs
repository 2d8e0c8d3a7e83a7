//! Makes the calls on standard input, one a line, on a stack of recorders. The JavaScript package's tests make
//! the same calls, and compare the answers and the bytes.
//!
//! `new KIND NUMBER…` and `open HEX` push a recorder, and `merge` pops one into the one below. `skip`,
//! `insert VALUE [WEIGHT]`, `scale FACTOR`, `compress`, `read QUERY NUMBER…` and `bytes` act on the top one. A read, `bytes`
//! and a refusal each print a line.

use ogive::{Guarantee, Options, Recorder, Result, Target};

fn options(kind: &str, numbers: &[f64]) -> Options {
    match (kind, numbers) {
        ("tdigest", &[compression]) => Options::TDigest { compression },
        ("gk", &[epsilon]) => Options::Rank(Guarantee::Uniform(epsilon)),
        ("low", &[epsilon]) => Options::Rank(Guarantee::LowBiased(epsilon)),
        ("high", &[epsilon]) => Options::Rank(Guarantee::HighBiased(epsilon)),
        ("targeted", pairs) => Options::Rank(Guarantee::Targeted(
            pairs.as_chunks().0.iter().map(|&[quantile, epsilon]| Target { quantile, epsilon }).collect(),
        )),
        ("histogram", &[relative_error, buckets]) => {
            Options::Histogram { relative_error, max_buckets: buckets as usize }
        }
        ("moments", []) => Options::Moments,
        _ => panic!("there is no kind {kind} with {} options", numbers.len()),
    }
}

fn read(recorder: &Recorder, query: &str, numbers: &[f64]) -> Vec<f64> {
    match (query, numbers) {
        ("count", []) => vec![recorder.count()],
        ("quantile", &[q]) => vec![recorder.quantile(q)],
        ("quantiles", qs) => recorder.quantiles(qs),
        ("cdf", &[x]) => vec![recorder.cdf(x)],
        ("quantileBounds", &[q]) => recorder.quantile_bounds(q).to_vec(),
        ("cdfBounds", &[x]) => recorder.cdf_bounds(x).to_vec(),
        _ => panic!("there is no query {query} of {} numbers", numbers.len()),
    }
}

fn print_hex(bytes: &[u8]) {
    println!("{}", bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>());
}

fn call(stack: &mut Vec<Recorder>, words: &[&str]) -> Result<()> {
    let number = |text: &&str| text.parse::<f64>().expect("a number");
    let top = stack.len().wrapping_sub(1);
    match words {
        ["new", kind, numbers @ ..] => {
            stack.push(Recorder::new(options(kind, &numbers.iter().map(number).collect::<Vec<_>>()))?)
        }
        ["open", hex] => {
            let byte = |start| u8::from_str_radix(&hex[start..start + 2], 16).expect("hexadecimal digits");
            stack.push(Recorder::from_bytes(&(0..hex.len()).step_by(2).map(byte).collect::<Vec<_>>())?);
        }
        ["merge"] => {
            let other = stack.remove(top);
            stack[top - 1].merge(&other)?;
        }
        ["skip"] => stack[top] = stack[top].clone().skipping_invalid(),
        ["insert", value] => stack[top].insert(number(value))?,
        ["insert", value, weight] => stack[top].insert_weighted(number(value), number(weight))?,
        ["scale", factor] => stack[top].scale(number(factor))?,
        ["compress"] => stack[top].compress(),
        ["read", query, numbers @ ..] => {
            let answers = read(&stack[top], query, &numbers.iter().map(number).collect::<Vec<_>>());
            // A NaN may have any bits.
            let canonical = answers.iter().map(|&answer| if answer.is_nan() { f64::NAN } else { answer });
            print_hex(&canonical.flat_map(f64::to_le_bytes).collect::<Vec<_>>());
        }
        ["bytes"] => print_hex(&stack[top].to_bytes()),
        _ => panic!("there is no call {words:?}"),
    }
    Ok(())
}

fn main() {
    let mut stack = Vec::new();
    for line in std::io::stdin().lines() {
        if let Err(error) = call(&mut stack, &line.expect("text").split(' ').collect::<Vec<_>>()) {
            println!("{:?}", error.kind);
        }
    }
}
