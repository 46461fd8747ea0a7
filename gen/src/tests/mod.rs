//! Seeded property tests, driven by the contracts alone. They hold for every revision, and `ci/revisions` runs them on
//! several.

mod faults;
mod presence;
mod sampler;

use serde_json::Value;

use crate::generated::CONTRACTS;
use crate::wire::{Invalid, InvalidKind, MessageType};
use sampler::Sampler;

/// Whether a sample was rejected only for a prose rule. The sampler does not know those rules, so it may break them.
/// Such a sample still passes through serde, which checks the schema alone.
fn breaks_only_a_prose_rule(kind: &MessageType, text: &str, rejection: &Invalid) -> bool {
    (kind.through_serde)(text).is_ok()
        && matches!(rejection.kind(), InvalidKind::MandatoryMissing | InvalidKind::MandatoryIncorrect)
}

/// Runs a property on samples of each object and union.
fn for_samples(each: u64, mut property: impl FnMut(&MessageType, &mut Sampler, Value)) {
    assert!(CONTRACTS[0].1.len() > 20);
    for (file, kinds) in CONTRACTS {
        let mut sampler = Sampler::new(file);
        for kind in *kinds {
            for seed in 0..each {
                let sample = sampler.sample(kind.name, seed);
                property(kind, &mut sampler, sample);
            }
        }
        println!("Sampled {} types of {file}", kinds.len());
    }
}

#[test]
fn every_valid_message_survives_a_round_trip_unchanged() {
    let mut accepted = std::collections::BTreeSet::new();
    for_samples(80, |kind, _, sample| {
        let text = sample.to_string();
        let through_serde = (kind.through_serde)(&text).unwrap_or_else(|why| panic!("{}: {why}\n{text}", kind.name));
        assert_eq!(serde_json::from_str::<Value>(&through_serde).unwrap(), sample, "{}", kind.name);
        match (kind.reencode)(serde_json::to_string_pretty(&sample).unwrap().as_bytes()) {
            Ok(written) => {
                assert_eq!(String::from_utf8(written).unwrap(), through_serde, "{}", kind.name);
                accepted.insert(std::ptr::from_ref(kind));
            }
            Err(rejection) => {
                assert!(breaks_only_a_prose_rule(kind, &text, &rejection), "{}: {rejection}\n{text}", kind.name)
            }
        }
    });
    assert_eq!(accepted.len(), CONTRACTS.iter().map(|(_, kinds)| kinds.len()).sum::<usize>());
}

#[test]
fn any_single_fault_is_refused_with_its_pointer_and_cause() {
    let mut tried = 0;
    for_samples(16, |kind, sampler, sample| {
        for fault in faults::some_of(sampler, 25) {
            let text = fault.apply(&sample).to_string();
            let rejection = (kind.reencode)(text.as_bytes()).expect_err(&format!("{}: {fault:?}\n{text}", kind.name));
            assert_eq!((rejection.kind(), rejection.pointers()), (fault.kind, &[fault.pointer.clone()][..]), "{text}");
            assert!((kind.through_serde)(&text).is_err());
            tried += 1;
        }
    });
    assert!(tried > 2_000, "{tried}");
}

#[test]
fn a_message_that_is_cut_short_or_runs_on_is_a_fault_of_form() {
    for_samples(5, |kind, sampler, sample| {
        let text = sample.to_string().into_bytes();
        for broken in [text[..sampler.rng.usize(..text.len())].to_vec(), [&text[..], b"{}"].concat()] {
            assert_eq!((kind.reencode)(&broken).unwrap_err().kind(), InvalidKind::Format);
        }
    });
}
