//! Generates what a GMLC sends in one session, how its receiver responds, and the faults.

use fastrand::Rng;
use ngmlc_server::types::{EventNotifyData, EventNotifyDataExt, TerminationCause};

use crate::support::report;

const COMMITS: usize = 8;

pub struct Script {
    pub steps: Vec<Step>,
    /// The session's last report. Without one, the session is cancelled once everything has been sent.
    pub last: Option<EventNotifyData>,
    /// For each notification in turn, the response to each attempt. The last response is repeated.
    pub responses: Vec<Vec<Response>>,
}

pub enum Step {
    /// Queues these notifications together.
    Send(Vec<EventNotifyDataExt>),
    // The remaining steps exist only on the store.
    AwaitDelivery,
    DropLease,
    Restart,
    Crash,
    /// The database refuses this many connections.
    Outage(u32),
    /// Delays a statement, after this many others.
    Delay(u32),
    ReleaseStatements,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Response {
    Accept,
    /// The receiver accepts the notification, but the sender gets a 504 from a gateway.
    AcceptAndFail,
    Unavailable,
    Reject,
    /// The receiver no longer has the session, and says so from now on.
    Gone,
}

/// One report or a batch. There are few numbers, so that many notifications have equal bodies.
fn notification(random: &mut Rng) -> EventNotifyDataExt {
    let count = if random.u32(..4) == 0 { 2 } else { 1 };
    let reports: Option<EventNotifyDataExt> = (0..count).map(|_| report(random.i64(0..3))).collect();
    reports.unwrap()
}

fn responses(random: &mut Rng, may_be_gone: bool) -> Vec<Response> {
    match random.u32(..16) {
        0 | 1 => vec![Response::AcceptAndFail, Response::Accept],
        2 => vec![Response::Unavailable, Response::Accept],
        3 => vec![Response::Unavailable, Response::AcceptAndFail, Response::Accept],
        4 => vec![Response::Reject],
        5 if may_be_gone => vec![Response::Gone],
        _ => vec![Response::Accept],
    }
}

fn fault(random: &mut Rng) -> Step {
    match random.u32(..12) {
        0 => Step::DropLease,
        1 => Step::Restart,
        2 | 3 => Step::Crash,
        4 => Step::Outage(random.u32(..3)),
        5 | 6 => Step::ReleaseStatements,
        // The first statement is the lease's write. The next ones are usually the dispatcher's.
        _ => Step::Delay(random.u32(..4)),
    }
}

impl Script {
    pub fn generate(seed: u64) -> Self {
        let random = &mut Rng::with_seed(seed);
        let mut steps = Vec::new();
        let mut total = 0;
        for _ in 0..COMMITS {
            let count = random.usize(1..=2);
            total += count;
            steps.push(Step::Send((0..count).map(|_| notification(random)).collect()));
            if random.bool() {
                steps.push(Step::AwaitDelivery);
            }
            steps.push(fault(random));
        }
        let last = (random.u32(..3) > 0).then(|| report(9).termination_cause(TerminationCause::NormalTermination));
        let responses = (0..=total).map(|index| responses(random, index > total / 2)).collect();
        Self { steps, last, responses }
    }
}
