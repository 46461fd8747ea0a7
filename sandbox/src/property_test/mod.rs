//! A seeded property test: every response and report agrees with the simulated world, with its request, and with
//! itself.
//!
//! `random` generates scenarios and requests. `entries` checks one location, and `sessions` the timeline of a session.

mod entries;
mod random;
mod sessions;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::time::SystemTime;

use ngmlc_api::plumbing::check_outgoing;
use ngmlc_api::types::{InputData, LocationDataExt};
use ngmlc_server::{AllowList, Notifier};
use serde_json::json;

use crate::service::operations::SimulatorState;
use crate::world::clock::Clock;
use crate::world::locator::{LocateError, Locator};
use crate::world::scenario::{Scenario, UeOrGroup};

const EPOCH: SystemTime = SystemTime::UNIX_EPOCH;

/// One generated request. If a check panics, dropping it prints the seed and the request.
struct Case<'a> {
    seed: u64,
    scenario: &'a Scenario,
    input: &'a InputData,
    /// How often each kind of thing has been checked.
    counts: &'a RefCell<BTreeMap<String, u32>>,
}

impl Case<'_> {
    fn count(&self, what: &str) {
        *self.counts.borrow_mut().entry(what.to_owned()).or_default() += 1;
    }

    fn check_response(&self, clock: Clock, ue: usize, time: f64) {
        let ue = &self.scenario.ues[ue];
        match (Locator { scenario: self.scenario, clock, input: self.input }).locate(ue, time, time) {
            Ok(entries) => {
                for entry in &entries {
                    self.check_entry(ue, &json!(entry), time, time);
                }
                check_outgoing(&LocationDataExt::from_iter(entries)).unwrap();
            }
            Err(LocateError::Asleep) => {
                let related = &self.scenario.ues[..self.input.related_ues.as_ref().map_or(0, Vec::len)];
                assert!(related.iter().chain([ue]).any(|ue| ue.sleep_interval(time).is_some()));
            }
            Err(LocateError::Rejected(_)) => self.count("refusal"),
        }
    }
}

impl Drop for Case<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("seed {}: {:?}", self.seed, self.input);
        }
    }
}

#[tokio::test]
async fn every_answer_and_report_agrees_with_the_world_and_with_itself() {
    let notifier = Notifier::builder(AllowList::loopback()).build().unwrap();
    let counts = RefCell::default();
    for seed in 0..200 {
        let mut generator = random::Generator::new(seed);
        let state = SimulatorState::new(generator.scenario(), Clock::with_epoch(EPOCH, 1.0), notifier.clone());
        for _ in 0..8 {
            let input = generator.request();
            let case = Case { seed, scenario: &state.scenario, input: &input, counts: &counts };
            let time = f64::from(generator.rng.u32(..2000)) / 4.0;
            let target =
                state.scenario.find_ue(input.supi.as_ref(), None, None).map_or(UeOrGroup::Group(0), UeOrGroup::Ue);
            if let (UeOrGroup::Ue(ue), None) = (target, &input.ldr_type) {
                case.check_response(state.clock, ue, time);
            } else if let Ok((reporting, response)) = state.plan(target, input.clone(), time) {
                case.check_session(reporting, &response, if generator.rng.bool() { 0.0 } else { 130.0 });
            }
        }
    }
    // Each of the sixteen kinds of check must have run several times, or the test could pass without checking much.
    let counts = counts.into_inner();
    assert!(counts.len() == 16 && counts.values().all(|count| *count >= 5), "{counts:?}");
}
