//! Decoding and encoding, and how they scale.

use std::hint::black_box;
use std::time::{Duration, Instant};

use ngmlc_client::Message;
use ngmlc_client::types::{EventNotifyDataExt, InputData, LocationDataExt};

use crate::heap::HeapMeter;
use crate::table::{self, Samples};
use crate::{Generated, Kind, messages};

type Work = Box<dyn Fn()>;

/// One contender's work on one message. Each closure also drops what it made.
pub struct Codec {
    /// From bytes to a validated value.
    pub decode: Work,
    /// From bytes to a value, for a contender that can leave its validation out.
    pub parse_only: Option<Work>,
    /// From a value to bytes.
    pub encode: Work,
}

fn ours(kind: Kind, json: &'static [u8]) -> Codec {
    fn of<M: Message>(json: &'static [u8]) -> Codec {
        let decode = move || M::from_json(black_box(json)).expect("the benchmark's messages are valid");
        let message = decode();
        Codec {
            decode: Box::new(move || drop(black_box(decode()))),
            parse_only: None,
            encode: Box::new(move || drop(black_box(black_box(&message).to_json()))),
        }
    }
    match kind {
        Kind::Request => of::<InputData>(json),
        Kind::Response => of::<LocationDataExt>(json),
        Kind::Notification => of::<EventNotifyDataExt>(json),
    }
}

/// Times each piece of work in turn, round after round. The samples are microseconds.
fn time_interleaved(rounds: u32, works: &[&Work]) -> Vec<Samples> {
    let mut samples = vec![Samples::default(); works.len()];
    for _ in 0..rounds {
        for (work, samples) in works.iter().zip(&mut samples) {
            let start = Instant::now();
            let mut runs = 0u32;
            while start.elapsed() < Duration::from_millis(100) {
                let batch = runs / 8 + 1;
                (0..batch).for_each(|_| work());
                runs += batch;
            }
            samples.0.push(start.elapsed().as_secs_f64() * 1e6 / f64::from(runs));
        }
    }
    samples
}

fn geometric_mean(ratios: &[Samples]) -> Samples {
    let mean = |round: usize| (ratios.iter().map(|it| it.0[round].ln()).sum::<f64>() / ratios.len() as f64).exp();
    Samples((0..ratios[0].0.len()).map(mean).collect())
}

pub(crate) fn measure(rounds: u32, generated: &Generated) {
    let cases = [
        ("Small request", Kind::Request, messages::small_request()),
        ("Request with 250 areas", Kind::Request, messages::area_request(250)),
        ("Response", Kind::Response, messages::response()),
        ("Notification, 100 UEs", Kind::Notification, messages::notification(100)),
        ("Notification, 1,000 UEs", Kind::Notification, messages::notification(1000)),
    ];
    table::header(&[
        "Message",
        "Bytes",
        "Decode, µs",
        "Generated",
        "Generated, not validating",
        "Encode, µs",
        "Generated",
    ]);
    let [mut decoding, mut parsing, mut encoding]: [Vec<Samples>; 3] = Default::default();
    for (name, kind, json) in cases {
        let json: &[u8] = json.leak();
        let us = ours(kind, json);
        let them = (generated.codec)(kind, json);
        let times = time_interleaved(
            rounds,
            &[&us.decode, &them.decode, them.parse_only.as_ref().unwrap_or(&them.decode), &us.encode, &them.encode],
        );
        println!(
            "| {name} | {} | {} |",
            json.len(),
            times.iter().map(ToString::to_string).collect::<Vec<_>>().join(" | ")
        );
        decoding.push(times[1].over(&times[0]));
        parsing.push(times[2].over(&times[0]));
        encoding.push(times[4].over(&times[3]));
    }
    table::targets();
    table::at_least("Decode and validate, rate over the generated code's", &geometric_mean(&decoding), 1.5);
    table::at_least("The same, over the generated code's without validation", &geometric_mean(&parsing), 2.0);
    table::at_least("Encode, rate over the generated code's", &geometric_mean(&encoding), 1.0);
    scaling(rounds, "100 to 1,000 UEs", Kind::Notification, [100, 1000].map(messages::notification));
    scaling(rounds, "25 to 250 areas", Kind::Request, [25, 250].map(messages::area_request));
}

fn scaling(rounds: u32, name: &str, kind: Kind, sizes: [Vec<u8>; 2]) {
    let [small, large] = sizes.map(|json| ours(kind, json.leak()));
    for (step, small, large) in [("decoding", &small.decode, &large.decode), ("encoding", &small.encode, &large.encode)]
    {
        let times = time_interleaved(rounds, &[small, large]);
        let peak = |work: &Work| {
            let meter = HeapMeter::start();
            work();
            meter.peak()
        };
        table::at_most(&format!("{name}: growth of {step} time"), &times[1].over(&times[0]), 12.0);
        table::at_most(&format!("{name}: growth of {step} memory"), &Samples(vec![peak(large) / peak(small)]), 12.0);
    }
}
