//! A sketch's bytes: the JavaScript package's golden files, and seeded damage to bytes of every kind.
//! `PROPTEST_CASES` makes the run longer, and `OGIVE_SEED` another.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use ogive::{ErrorKind, Guarantee, Options, Recorder, Target, crc32};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

#[test]
fn golden_files_open_and_encode_to_the_same_bytes() {
    let golden = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../packages/core/test/golden");
    if !golden.exists() {
        return println!("skipped: the golden files are in the repository, and not in the crate");
    }
    let folders = fs::read_dir(golden).unwrap().map(|folder| folder.unwrap().path());
    let files = folders.flat_map(|folder| fs::read_dir(folder).unwrap()).map(|file| file.unwrap().path());
    let binaries: Vec<_> = files.filter(|path| path.extension().is_some_and(|end| end == "bin")).collect();
    assert!(binaries.len() >= 21);
    for path in binaries {
        let bytes = fs::read(&path).unwrap();
        let opened = Recorder::from_bytes(&bytes).unwrap();
        let again = opened.to_bytes();
        // A sketch of an earlier version may be written again in a later one, which is smaller.
        assert!(again == bytes || (again[7] > bytes[7] && again.len() < bytes.len()), "{path:?}");
        assert_eq!(Recorder::from_bytes(&again).unwrap().sketch(), opened.sketch(), "{path:?}");
    }
}

static SEEDS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let targets = vec![Target { quantile: 1.0, epsilon: 0.01 }, Target { quantile: 0.5, epsilon: 0.1 }];
    let guarantees = [Guarantee::Uniform(0.05), Guarantee::HighBiased(0.3), Guarantee::Targeted(targets)];
    let kinds = [Options::Moments, Options::TDigest { compression: 20.0 }, Options::HISTOGRAM];
    let filled = |options: Options, count: i32| {
        let mut recorder = Recorder::new(options).unwrap().skipping_invalid();
        for step in 0..count {
            recorder.insert(f64::from(step * step - 4) / f64::from(step % 7)).unwrap();
        }
        recorder.to_bytes()
    };
    let all = kinds.into_iter().chain(guarantees.map(Options::Rank));
    all.flat_map(|options| [0, 5, 500].map(|count| filled(options.clone(), count))).collect()
});

fn resealed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.truncate(bytes.len() - 4);
    bytes.extend(crc32(&bytes).to_be_bytes());
    bytes
}

#[test]
fn bytes_that_are_cut_changed_or_too_new_are_refused() {
    let kind_of = |bytes: &[u8]| Recorder::from_bytes(bytes).unwrap_err().kind;
    let bytes = &SEEDS[5];
    for index in 0..bytes.len() {
        let mut changed = bytes.clone();
        changed[index] ^= 1;
        assert_eq!([kind_of(&bytes[..index]), kind_of(&changed)], [ErrorKind::CorruptData; 2]);
    }
    let mut later = bytes.clone();
    later[7] = 5;
    assert_eq!(kind_of(&resealed(later)), ErrorKind::Incompatible);
}

fn config() -> ProptestConfig {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (cases, seed) = (setting("PROPTEST_CASES", 20_000), setting("OGIVE_SEED", 1));
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(seed.into()),
        failure_persistence: None,
        ..Default::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn damage_under_a_true_checksum_is_refused_or_gives_a_sketch_whose_merges_decode(
        seed: Index,
        edits in prop::collection::vec((any::<Index>(), 0..8, any::<u8>()), 1..4),
    ) {
        let original = seed.get(&SEEDS);
        let mut bytes = original.clone();
        for (place, how, byte) in edits {
            let index = place.index(bytes.len() - 4);
            match how {
                0 => bytes.insert(index, byte),
                1 => drop(bytes.remove(index)),
                2..5 => bytes[index] ^= 1 << (byte % 8),
                _ => bytes[index] = byte,
            }
        }
        let Ok(mut opened) = Recorder::from_bytes(&resealed(bytes)) else { return Ok(()) };
        for other in [opened.clone(), Recorder::from_bytes(original).unwrap()] {
            if let Err(error) = opened.merge(&other).and_then(|()| opened.insert(1.5)) {
                prop_assert!(matches!(error.kind, ErrorKind::LimitExceeded | ErrorKind::Incompatible), "{error}");
            }
            let merged = opened.to_bytes();
            prop_assert_eq!(Recorder::from_bytes(&merged).map(|again| again.to_bytes()), Ok(merged));
        }
        if opened.options() != &Options::Moments {
            let curve = opened.sketch().curve();
            prop_assert!([0.0, 0.1, 0.5, 0.99, 1.0].map(|q| curve.quantile(q)).is_sorted());
        }
    }
}
