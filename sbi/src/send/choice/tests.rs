//! Runs calls against simulated peers, on a simulated clock.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use http::HeaderMap;
use ngmlc_api::plumbing::{Bounds, MAX_BODY_BYTES};
use parking_lot::Mutex;
use tokio::time::Instant;

use super::*;
use crate::headers::Binding;
use crate::priority::PriorityClass;
use crate::response::BufferedResponse;
use crate::send::outcome::Outcome;
use crate::{Error, ErrorKind, Retry};

const SECOND: Duration = Duration::from_secs(1);

struct Simulation {
    peers: Mutex<PeerStates>,
    targets: Vec<Arc<Target>>,
    preference: Preference,
    now: Instant,
    priority_class: PriorityClass,
    /// How many requests each peer has had.
    sent: Vec<usize>,
}

fn error_response(status: u16, headers: &[(&'static str, &str)], cause: &str) -> Error {
    let headers = headers.iter().map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap())).collect();
    let body = format!(r#"{{"cause":"{cause}"}}"#).into();
    let response = BufferedResponse { status: status.try_into().unwrap(), headers, body };
    let error = Error::from_error_response(response, Bounds { max_depth: 32, max_body_bytes: MAX_BODY_BYTES });
    Outcome::Response { result: Err(error), token: None }.into_result().err().unwrap()
}

fn congestion() -> Error {
    error_response(503, &[], "NF_CONGESTION")
}

fn lost(maybe_processed: bool) -> Error {
    Error::transport(String::new()).with_maybe_processed(maybe_processed)
}

fn stamp(second: u32) -> String {
    format!(r#"Timestamp: "Tue, 04 Feb 2020 08:49:{second:02} GMT""#)
}

fn reduce(second: u32, percent: u8, scope: &str) -> (&'static str, String) {
    let text = format!("{}; Period-of-Validity: 60s; Overload-Reduction-Metric: {percent}%; {scope}", stamp(second));
    ("3gpp-sbi-oci", text)
}

impl Simulation {
    fn of(targets: impl IntoIterator<Item = Target>) -> Self {
        let targets: Vec<_> = targets.into_iter().map(Arc::new).collect();
        Self {
            peers: Mutex::new(PeerStates::new(None, fastrand::Rng::with_seed(6_4_3))),
            sent: vec![0; targets.len()],
            targets,
            preference: Preference::default(),
            now: Instant::now(),
            priority_class: PriorityClass::Ordinary,
        }
    }

    fn gmlc(index: usize) -> Target {
        Target::operation(&format!("http://gmlc-{index}.example").parse().unwrap(), "/x")
    }

    fn fixed(count: usize) -> Self {
        Self::of((0..count).map(Self::gmlc))
    }

    /// One GMLC for each pair of rank and capacity. The instances are `i0`, `i1` and so on. The first two are in the
    /// set `s`, and the others in `t`.
    fn discovered(weights: &[(u32, f64)]) -> Self {
        Self::of(weights.iter().enumerate().map(|(index, (rank, capacity))| {
            let sets = vec![if index < 2 { "s" } else { "t" }.to_owned()];
            let ids = NfIds { instance: Some(format!("i{index}").into()), sets, ..NfIds::default() };
            let mut target = Self::gmlc(index).with_ids(ids);
            target.selection_weight =
                Some(SelectionWeight { rank: *rank, capacity: *capacity, load: 0, load_time: None });
            target
        }))
    }

    fn receive_header(&self, peer: usize, (name, value): (&'static str, String)) {
        let headers = HeaderMap::from_iter([(name.parse().unwrap(), value.parse().unwrap())]);
        self.peers.lock().record_headers(&self.targets[peer], &headers, self.now);
    }

    /// Makes one call, and returns the peer that served it. `response` gives each peer's error, or `None` for a
    /// success.
    fn call(&mut self, response: &impl Fn(usize) -> Option<Error>) -> Result<usize, Error> {
        let params = RetryParams {
            retry: Retry::attempts(3),
            priority_class: self.priority_class,
            deadline: self.now + 30 * SECOND,
            preference: Some(&self.preference),
            is_idempotent: false,
            opens_no_session: false,
            seeks_session: false,
        };
        let mut failover = Failover::new(&self.peers, self.targets.clone().into(), params);
        let outcome = loop {
            let peer = match failover.next(self.now) {
                Next::Send(target) => self.targets.iter().position(|it| Arc::ptr_eq(it, &target)).unwrap(),
                Next::Fail(error) => break Err(error),
                Next::Wait(until) => {
                    self.now = until;
                    continue;
                }
            };
            self.sent[peer] += 1;
            let Some(error) = response(peer) else { break Ok(peer) };
            failover.record_failure(&error, &Responder::Chosen, self.now);
            if !failover.try_schedule_retry(&error, &Responder::Chosen, self.now) {
                break Err(error);
            }
        };
        match &outcome {
            Ok(_) => failover.record_success(&Responder::Chosen, self.now),
            Err(error) => failover.record_end(error),
        }
        outcome
    }

    /// Makes one call to each peer alone, and returns the peers whose call was throttled.
    fn throttled_peers(&mut self) -> Vec<usize> {
        let all = std::mem::take(&mut self.targets);
        let mut throttled = Vec::new();
        for (peer, target) in all.iter().enumerate() {
            self.targets = vec![target.clone()];
            if self.call(&|_| None).is_err() {
                throttled.push(peer);
            }
        }
        self.targets = all;
        throttled
    }

    /// Makes `count` calls, a millisecond apart. Returns the number of requests that each peer got, followed by the
    /// number of calls that failed.
    fn calls(&mut self, count: usize, response: impl Fn(usize) -> Option<Error>) -> Vec<usize> {
        self.sent.fill(0);
        let mut failed = 0;
        for _ in 0..count {
            self.now += Duration::from_millis(1);
            failed += usize::from(self.call(&response).is_err());
        }
        self.sent.iter().copied().chain([failed]).collect()
    }
}

#[track_caller]
fn assert_near(actual: Vec<usize>, expected: &[usize], slack: usize) {
    assert!(actual.iter().zip(expected).all(|(a, b)| a.abs_diff(*b) <= slack), "{actual:?} is not near {expected:?}");
}

#[test]
fn every_other_peer_is_tried_before_any_is_tried_again() {
    let order = Mutex::new(Vec::new());
    let outcome = Simulation::fixed(3).call(&|peer| {
        order.lock().push(peer);
        Some(lost(false))
    });
    assert_eq!((&order.lock()[..3], outcome.unwrap_err().kind()), (&[0, 1, 2][..], ErrorKind::Transport));
    assert_eq!(order.lock().len(), 9);
}

#[test]
fn a_peer_that_may_have_acted_ends_the_call_and_is_not_first_next_time() {
    assert_eq!(Simulation::fixed(2).calls(5, |peer| (peer == 0).then(|| lost(true))), [1, 4, 1]);
}

#[test]
fn the_best_rank_shares_by_capacity_and_the_next_stands_by() {
    let mut simulation = Simulation::discovered(&[(1, 100.0), (1, 200.0), (1, 300.0), (2, 900.0)]);
    assert_near(simulation.calls(600, |_| None), &[100, 200, 300, 0, 0], 2);
    assert_eq!(simulation.calls(600, |peer| (peer < 3).then(|| lost(false))), [1, 1, 1, 600, 0]);
    simulation.now += SECOND;
    assert_near(simulation.calls(600, |_| None), &[100, 200, 300, 0, 0], 3);
}

#[test]
fn the_newest_load_of_the_narrowest_scope_weighs() {
    let load =
        |second, percent, scope| ("3gpp-sbi-lci", format!("{}; Load-Metric: {percent}%; {scope}", stamp(second)));
    let mut simulation = Simulation::discovered(&[(1, 100.0), (1, 100.0), (1, 100.0)]);
    simulation.receive_header(0, load(5, 50, "NF-Set: S"));
    assert_near(simulation.calls(400, |_| None), &[100, 100, 200], 2);
    simulation.receive_header(0, load(5, 100, "NF-Instance: i0"));
    simulation.receive_header(0, load(4, 0, "NF-Instance: i0"));
    assert_near(simulation.calls(1510, |_| None), &[10, 500, 1000], 2);

    let mut newer = Simulation::gmlc(0).with_ids(simulation.targets[0].ids.clone());
    newer.selection_weight =
        Some(SelectionWeight { rank: 1, capacity: 100.0, load: 50, load_time: Some(SystemTime::now()) });
    simulation.targets[0] = Arc::new(newer);
    assert_near(simulation.calls(400, |_| None), &[100, 100, 200], 2);
}

#[test]
fn retry_after_holds_later_calls_but_not_more_urgent_ones() {
    let mut simulation = Simulation::fixed(1);
    assert_eq!(
        simulation.calls(27, |_| Some(error_response(429, &[("retry-after", "60")], "NF_CONGESTION_RISK"))),
        [1, 27]
    );
    let error = simulation.call(&|_| None).unwrap_err();
    assert_eq!(
        (error.kind(), error.status().unwrap().as_u16(), error.is_retryable()),
        (ErrorKind::Overloaded, 429, true)
    );
    assert_eq!(error.retry_after(), Some(60 * SECOND));
    for (priority_class, sent) in [(PriorityClass::Low, 0), (PriorityClass::High, 1), (PriorityClass::Emergency, 1)] {
        simulation.priority_class = priority_class;
        assert_eq!(simulation.calls(1, |_| None)[0], sent, "{priority_class:?}");
    }
    // Once the `Retry-After` ends before the deadline, a call waits for it.
    simulation.priority_class = PriorityClass::Ordinary;
    simulation.now += 40 * SECOND;
    let before = simulation.now;
    assert_eq!(simulation.calls(1, |_| None), [1, 0]);
    assert!(simulation.now - before > 19 * SECOND);
}

#[test]
fn a_peer_that_refuses_gets_less_and_no_repeats_until_it_recovers() {
    let mut simulation = Simulation::fixed(1);
    simulation.calls(100, |_| Some(congestion()));
    assert_near(simulation.calls(1000, |_| Some(congestion())), &[100, 1000], 5);
    simulation.priority_class = PriorityClass::Emergency;
    assert_eq!(simulation.calls(50, |_| Some(congestion())), [50, 50]);
    simulation.priority_class = PriorityClass::Ordinary;
    simulation.calls(200, |_| None);
    assert_eq!(simulation.calls(200, |_| None), [200, 0]);
}

#[test]
fn timeouts_count_as_refusals_and_a_failover_cause_moves_the_call() {
    let mut simulation = Simulation::fixed(1);
    assert!(simulation.calls(1000, |_| Some(Error::timeout(String::new()).with_maybe_processed(true)))[0] < 200);
    for (status, cause, failed) in
        [(500, "NF_FAILOVER", 0), (500, "NF_SERVICE_FAILOVER", 0), (504, "TARGET_NF_NOT_REACHABLE", 1)]
    {
        let counts = Simulation::fixed(2).calls(10, |peer| (peer == 0).then(|| error_response(status, &[], cause)));
        assert_eq!(counts, [1, 10 - failed, failed], "{cause}");
        assert_eq!(Simulation::fixed(1).calls(1, |_| Some(error_response(status, &[], cause))), [1, 1]);
    }
}

#[test]
fn a_reduction_is_diverted_outside_its_scope_or_else_withheld() {
    let mut simulation = Simulation::discovered(&[(1, 100.0), (1, 100.0), (2, 100.0)]);
    simulation.receive_header(0, reduce(5, 50, "NF-Set: s"));
    assert_near(simulation.calls(1000, |_| None), &[250, 250, 500, 0], 25);
    simulation.receive_header(0, reduce(5, 20, "NF-Instance: i0"));
    assert_near(simulation.calls(1000, |_| None), &[400, 300, 300, 0], 150);

    // A fixed apiRoot is assumed to report about itself, and stays the preferred one.
    for (count, expected) in [(2, &[500, 500, 0][..]), (1, &[500, 500][..])] {
        let mut simulation = Simulation::fixed(count);
        simulation.receive_header(0, reduce(5, 50, "NF-Instance: whoever"));
        assert_near(simulation.calls(1000, |_| None), expected, 2);
    }
}

#[test]
fn a_gmlc_cannot_switch_another_off() {
    let mut simulation = Simulation::discovered(&[(1, 100.0), (1, 100.0), (1, 100.0)]);
    simulation.receive_header(0, reduce(5, 100, "NF-Instance: i1"));
    simulation.receive_header(0, reduce(5, 100, "NF-Set: t"));
    assert_near(simulation.calls(300, |_| None), &[100, 100, 100, 0], 2);
}

#[test]
fn only_a_newer_statement_changes_or_prolongs_a_reduction() {
    let mut simulation = Simulation::fixed(1);
    simulation.receive_header(0, reduce(5, 100, "NF-Set: s"));
    simulation.receive_header(0, reduce(4, 0, "NF-Set: s"));
    assert_eq!(simulation.calls(10, |_| None), [0, 10]);
    simulation.now += 60 * SECOND;
    simulation.receive_header(0, reduce(5, 100, "NF-Set: s"));
    simulation.receive_header(0, reduce(6, 100, "NFC-Set: s"));
    assert_eq!(simulation.calls(10, |_| None), [10, 0]);
    simulation.receive_header(0, reduce(7, 100, "NF-Set: s"));
    simulation.receive_header(0, reduce(8, 0, "NF-Set: s"));
    assert_eq!(simulation.calls(10, |_| None), [10, 0]);
}

#[test]
fn the_least_urgent_pay_for_a_reduction_first() {
    for (percent, expected) in [(20, [200, 1000, 1000, 1000]), (40, [0, 400, 1000, 1000]), (90, [0, 0, 0, 1000])] {
        let mut simulation = Simulation::fixed(1);
        simulation.receive_header(0, reduce(5, percent, "NF-Set: s"));
        let mut sent = vec![0; 4];
        for _ in 0..1000 {
            for (index, priority_class) in
                [PriorityClass::Low, PriorityClass::Ordinary, PriorityClass::High, PriorityClass::Emergency]
                    .into_iter()
                    .enumerate()
            {
                simulation.priority_class = priority_class;
                sent[index] += simulation.calls(1, |_| None)[0];
            }
        }
        assert_near(sent, &expected, 10);
    }
}

#[test]
fn a_receiver_can_slow_only_its_own_origin() {
    let uris = ["http://a.example/nef/1", "http://a.example/nefarious", "http://b.example/nef/1"];
    let mut simulation = Simulation::of(uris.map(|uri| Target::callback(uri.parse().unwrap())));
    simulation.receive_header(0, reduce(5, 100, r#"Callback-Uri: "http://a.example/nef" & "http://b.example/nef""#));
    simulation.receive_header(0, reduce(5, 100, "NFC-Instance: not-bound-to"));
    let all = std::mem::take(&mut simulation.targets);
    let sent = all.into_iter().map(|target| {
        simulation.targets = vec![target];
        simulation.calls(10, |_| None)[0]
    });
    assert_eq!(sent.collect::<Vec<_>>(), [0, 10, 10]);
}

/// Four services of equal weight. The first two share an NF instance, and the first three an NF set.
fn four_services() -> Simulation {
    let services = [("i0", "1", "s"), ("i0", "2", "s"), ("i1", "1", "s"), ("i2", "1", "t")];
    Simulation::of(services.into_iter().enumerate().map(|(index, (instance, service, set))| {
        let mut target = Simulation::gmlc(index).with_ids(NfIds {
            instance: Some(instance.into()),
            service_instance: Some(service.to_owned()),
            sets: vec![set.to_owned()],
            service_sets: vec![format!("set{service}.snngmlc-loc.nfi{instance}")],
            service_name: None,
        });
        target.selection_weight = Some(SelectionWeight { rank: 1, capacity: 100.0, load: 0, load_time: None });
        target
    }))
}

#[test]
fn each_scope_of_a_producer_covers_its_services_and_no_others() {
    let cases: [(&str, &[usize]); 10] = [
        ("NF-Instance: I0", &[0, 1]),
        ("NF-Set: s", &[0, 1, 2]),
        ("NF-Service-Instance: 1; NF-Inst: i0", &[0]),
        ("NF-Service-Instance: 1; NF-Inst: i1", &[]),
        ("NF-Service-Instance: 1", &[0]),
        ("NF-Service-Instance: 2", &[1]),
        ("NF-Service-Set: set2.snngmlc-loc.nfii0", &[1]),
        // Only an SMF reports for a slice, and only a consumer for a service name or a callback.
        ("NF-Instance: i0; S-NSSAI: %7B%22sst%22%3A1%7D; DNN: internet", &[]),
        ("NF-Instance: i0; Service-Name: ngmlc-loc", &[]),
        (r#"Callback-Uri: "http://gmlc-0.example""#, &[]),
    ];
    for (scope, covered) in cases {
        let mut simulation = four_services();
        simulation.receive_header(0, reduce(5, 100, scope));
        assert_eq!(simulation.throttled_peers(), covered, "overload of {scope}");

        let mut simulation = four_services();
        simulation.receive_header(0, ("3gpp-sbi-lci", format!("{}; Load-Metric: 100%; {scope}", stamp(5))));
        let sent = simulation.calls(400, |_| None);
        let avoided: Vec<usize> = (0..4).filter(|peer| sent[*peer] < 40).collect();
        assert_eq!(avoided, covered, "load of {scope}");
    }
}

/// Five callbacks at one origin. The last has no binding.
fn five_callbacks() -> Simulation {
    let callbacks = [
        ("x/1", "bl=nfservice-instance; nfservinst=1; nfserviceset=setx.snn.nfii0; nfset=s"),
        ("y/1", "bl=nfservice-set; nfserviceset=sety.snn.nfii0; nfset=s"),
        ("y/2", "bl=nf-instance; nfinst=i0; nfset=s; servname=reports"),
        ("z/1", "bl=nf-instance; nfinst=i1; nfset=s"),
        ("z/2", ""),
    ];
    Simulation::of(callbacks.map(|(path, binding)| {
        let ids = binding.parse::<Binding>().map(|binding| NfIds::of(&binding)).unwrap_or_default();
        Target::callback(format!("http://nef.example/{path}").parse().unwrap()).with_ids(ids)
    }))
}

#[test]
fn each_scope_of_a_consumer_covers_the_notifications_that_are_bound_to_it() {
    let cases: [(&str, &[usize]); 9] = [
        ("NF-Instance: i0", &[0, 1, 2]),
        ("NFC-Set: s", &[0, 1, 2, 3]),
        ("NF-Service-Instance: 1; NF-Inst: i0", &[0]),
        ("NF-Service-Instance: 1", &[0]),
        ("NF-Service-Set: sety.snn.nfii0", &[1]),
        ("NF-Instance: i0; Service-Name: reports", &[2]),
        ("NF-Set: s; Service-Name: reports", &[2]),
        (r#"Callback-Uri: "http://nef.example/y" & "http://nef.example/z/2""#, &[1, 2, 4]),
        (r#"Callback-Uri: "https://nef.example""#, &[]),
    ];
    for (scope, covered) in cases {
        let mut simulation = five_callbacks();
        simulation.receive_header(0, reduce(5, 100, scope));
        assert_eq!(simulation.throttled_peers(), covered, "{scope}");
    }
}

#[test]
fn a_service_instance_is_one_scope_with_or_without_its_nf_instance() {
    let mut simulation = five_callbacks();
    let (name, value) = reduce(5, 100, "NF-Service-Instance: 1");
    let mut request = HeaderMap::new();
    request.insert(name, value.parse().unwrap());
    simulation.peers.lock().record_request(&simulation.targets[0], &request, true, simulation.now);
    assert_eq!(simulation.throttled_peers(), [0]);
    simulation.receive_header(0, reduce(6, 0, "NF-Service-Instance: 1; NF-Inst: i0"));
    assert!(simulation.throttled_peers().is_empty());
}

#[test]
fn each_reduction_lasts_for_its_own_validity_and_at_most_an_hour() {
    let mut simulation = four_services();
    simulation.receive_header(0, reduce(5, 100, "NF-Set: s"));
    simulation.receive_header(0, reduce(5, 100, "NF-Instance: i0"));
    simulation.now += 59 * SECOND;
    simulation.receive_header(0, reduce(6, 100, "NF-Instance: i0"));
    assert_eq!(simulation.throttled_peers(), [0, 1, 2]);
    simulation.now += 59 * SECOND;
    assert_eq!(simulation.throttled_peers(), [0, 1]);
    simulation.now += SECOND;
    assert!(simulation.throttled_peers().is_empty());

    let (name, value) = reduce(7, 100, "NF-Instance: i0");
    simulation.receive_header(0, (name, value.replace("60s", "86400s")));
    simulation.now += 3599 * SECOND;
    assert_eq!(simulation.throttled_peers(), [0, 1]);
    simulation.now += SECOND;
    assert!(simulation.throttled_peers().is_empty());
}

#[test]
fn our_own_proxy_reduces_every_request_and_another_only_those_that_have_met_it() {
    let cases: [(&str, &[usize]); 4] = [
        ("SCP-FQDN: Ours.example", &[0, 1]),
        ("SEPP-FQDN: ours.example", &[0, 1]),
        ("SCP-FQDN: other.example", &[0]),
        ("SEPP-FQDN: other.example", &[0]),
    ];
    for (scope, covered) in cases {
        let mut simulation = Simulation::fixed(2);
        simulation.peers = Mutex::new(PeerStates::new(Some("ours.example".to_owned()), fastrand::Rng::with_seed(1)));
        simulation.receive_header(0, reduce(5, 100, scope));
        assert_eq!(simulation.throttled_peers(), covered, "{scope}");
    }
}
