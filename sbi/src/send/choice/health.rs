//! What the outcomes of earlier requests say of one peer (TS 29.500 clause 6.4.2).

use std::time::Duration;

use ngmlc_api::Cause;
use tokio::time::Instant;

use super::throttle::Throttle;
use crate::priority::PriorityClass;

/// How long a peer that has failed is avoided, at first and at most.
const FIRST_REST: Duration = Duration::from_secs(1);
const LONGEST_REST: Duration = Duration::from_secs(16);
/// A `Retry-After` holds for no longer, so that one wrong answer cannot ban a peer.
const LONGEST_HOLD: Duration = Duration::from_secs(600);

/// Strain is refusals and timeouts, less the requests that were taken. So it grows once fewer than half are taken: Annex
/// A's K of 2. Between these two, the share that is withheld grows from none to all but a tenth.
const BEARABLE_STRAIN: f64 = 10.0;
const GREATEST_STRAIN: f64 = 46.0;
const STRAIN_HALF_LIFE: Duration = Duration::from_secs(5);

/// Until when a peer has asked to be left alone, and how.
#[derive(Clone, Copy)]
pub(super) struct Hold {
    pub until: Instant,
    pub cause: Cause,
}

#[derive(Clone, Copy)]
struct Rest {
    until: Instant,
    length: Duration,
}

#[derive(Clone, Copy)]
struct Strain {
    amount: f64,
    at: Instant,
    unbearable_since: Option<Instant>,
}

#[derive(Default)]
pub(super) struct Health {
    /// By the urgency of the request that was refused. A peer may well take more urgent ones meanwhile.
    holds: [Option<Hold>; 5],
    rest: Option<Rest>,
    strain: Option<Strain>,
    pub throttle: Throttle,
}

impl Health {
    pub fn note_success(&mut self, now: Instant) {
        self.rest = None;
        self.add_strain(-1.0, now);
    }

    /// Others are tried first, until it has answered again.
    pub fn note_failure(&mut self, now: Instant) {
        let length = self.rest.map_or(FIRST_REST, |rest| rest.length);
        self.rest = Some(Rest { until: now + length, length });
    }

    pub fn note_overload(&mut self, now: Instant) {
        self.note_failure(now);
        self.add_strain(1.0, now);
    }

    pub fn note_retry_after(&mut self, wait: Duration, cause: Cause, priority_class: PriorityClass, now: Instant) {
        let until = now + wait.min(LONGEST_HOLD);
        let hold = &mut self.holds[priority_class as usize];
        if hold.is_none_or(|hold| hold.until < until) {
            *hold = Some(Hold { until, cause });
        }
    }

    pub fn hold(&self, priority_class: PriorityClass, now: Instant) -> Option<Hold> {
        self.holds[..=priority_class as usize]
            .iter()
            .flatten()
            .copied()
            .filter(|it| it.until > now)
            .max_by_key(|it| it.until)
    }

    pub fn has_failed(&self) -> bool {
        self.rest.is_some()
    }

    /// Whether others are to be tried first. At the end of each rest, one request finds out whether it is back, and that
    /// is never an emergency.
    pub fn is_avoided(&mut self, priority_class: PriorityClass, now: Instant) -> bool {
        match &mut self.rest {
            None => false,
            Some(rest) if rest.until > now || priority_class <= PriorityClass::Emergency => true,
            Some(rest) => {
                rest.length = (rest.length * 2).min(LONGEST_REST);
                rest.until = now + rest.length;
                false
            }
        }
    }

    pub fn strain(&self, now: Instant) -> f64 {
        self.strain.map_or(0.0, |it| it.amount * 0.5f64.powf((now - it.at).div_duration_f64(STRAIN_HALF_LIFE)))
    }

    fn add_strain(&mut self, more: f64, now: Instant) {
        let since = self.strained_since(now);
        let amount = (self.strain(now) + more).min(GREATEST_STRAIN);
        let unbearable_since = (amount > BEARABLE_STRAIN).then(|| since.unwrap_or(now));
        self.strain = (amount > 0.0).then_some(Strain { amount, at: now, unbearable_since });
    }

    pub fn strained_since(&self, now: Instant) -> Option<Instant> {
        self.strain?.unbearable_since.filter(|_| self.strain(now) > BEARABLE_STRAIN)
    }

    /// The share of requests that it is to be spared.
    pub fn excess(&self, now: Instant) -> f64 {
        0.9 * (self.strain(now) - BEARABLE_STRAIN).max(0.0) / (GREATEST_STRAIN - BEARABLE_STRAIN)
    }

    /// Whether forgetting it would lose nothing that matters.
    pub fn is_stale(&self, now: Instant) -> bool {
        self.hold(PriorityClass::Low, now).is_none()
            && self.rest.is_none_or(|it| it.until < now)
            && self.excess(now) == 0.0
    }
}
