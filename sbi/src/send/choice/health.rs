//! What the outcomes of earlier requests show of one peer (TS 29.500 clause 6.4.2).
//!
//! | Mechanism | Set off by | Effect | Ends |
//! |---|---|---|---|
//! | `Retry-After` | A 429 or 503 with that header | Requests that are no more urgent wait | At the time given |
//! | Ejection (a circuit breaker) | Unavailability, 429 or 503 | Other peers are tried first | With a success |
//! | Failure score | 429, 503 and timeouts | A share of requests is throttled | By successes, and by decay |

use std::time::Duration;

use ngmlc_api::Cause;
use tokio::time::Instant;

use super::throttle::Throttle;
use crate::priority::PriorityClass;

/// The time between probes of an ejected peer starts at the minimum, and doubles with each probe up to the maximum.
const MIN_EJECTION: Duration = Duration::from_secs(1);
const MAX_EJECTION: Duration = Duration::from_secs(16);
/// The cap on a `Retry-After`, so that one wrong response cannot ban a peer for good.
const MAX_RETRY_AFTER: Duration = Duration::from_secs(600);

/// The failure score is the number of rejections and timeouts minus the number of successes, and decays over time. It
/// therefore grows once fewer than half of the requests succeed, which corresponds to K = 2 in TS 29.500 Annex A.
/// Between this threshold and the maximum score, the throttled share grows linearly from 0 to `MAX_THROTTLED_SHARE`.
const THROTTLING_THRESHOLD: f64 = 10.0;
const MAX_FAILURE_SCORE: f64 = 46.0;
const MAX_THROTTLED_SHARE: f64 = 0.9;
const FAILURE_SCORE_HALF_LIFE: Duration = Duration::from_secs(5);

/// A `Retry-After` that a peer has sent. `cause` is for the error of a request that is not sent because of it.
#[derive(Clone, Copy)]
pub(super) struct RetryAfter {
    pub until: Instant,
    pub cause: Cause,
}

/// The peer has failed. It stays ejected until it has a success, and `until` is when it may next be probed.
#[derive(Clone, Copy)]
struct Ejection {
    until: Instant,
    duration: Duration,
}

#[derive(Clone, Copy)]
struct FailureScore {
    /// The score at the time `updated`. It has decayed since.
    value: f64,
    updated: Instant,
    above_threshold_since: Option<Instant>,
}

#[derive(Default)]
pub(super) struct Health {
    /// Indexed by the priority class of the request that was rejected, since the peer may still accept more urgent
    /// ones.
    retry_afters: [Option<RetryAfter>; 5],
    ejection: Option<Ejection>,
    failure_score: Option<FailureScore>,
    /// Enforces [`throttled_share`](Self::throttled_share).
    pub throttle: Throttle,
}

impl Health {
    pub fn record_success(&mut self, now: Instant) {
        self.ejection = None;
        self.add_to_failure_score(-1.0, now);
    }

    /// Ejects the peer: others are tried first until it has a success again.
    pub fn record_failure(&mut self, now: Instant) {
        let duration = self.ejection.map_or(MIN_EJECTION, |ejection| ejection.duration);
        self.ejection = Some(Ejection { until: now + duration, duration });
    }

    /// Records a 429, a 503 or a timeout, which also raises the failure score.
    pub fn record_overload(&mut self, now: Instant) {
        self.record_failure(now);
        self.add_to_failure_score(1.0, now);
    }

    pub fn record_retry_after(&mut self, wait: Duration, cause: Cause, priority_class: PriorityClass, now: Instant) {
        let until = now + wait.min(MAX_RETRY_AFTER);
        let retry_after = &mut self.retry_afters[priority_class as usize];
        if retry_after.is_none_or(|retry_after| retry_after.until < until) {
            *retry_after = Some(RetryAfter { until, cause });
        }
    }

    /// The `Retry-After` in force that ends last, among those given to requests of this class or a more urgent one.
    pub fn retry_after(&self, priority_class: PriorityClass, now: Instant) -> Option<RetryAfter> {
        self.retry_afters[..=priority_class as usize]
            .iter()
            .flatten()
            .copied()
            .filter(|it| it.until > now)
            .max_by_key(|it| it.until)
    }

    pub fn is_ejected(&self) -> bool {
        self.ejection.is_some()
    }

    /// Whether other peers are to be tried first. Each time the ejection runs out, one request is let through to probe
    /// the peer, and the ejection is extended. An emergency or essential request is never used as the probe.
    pub fn avoid_or_take_probe(&mut self, priority_class: PriorityClass, now: Instant) -> bool {
        match &mut self.ejection {
            None => false,
            Some(ejection) if ejection.until > now || priority_class <= PriorityClass::Emergency => true,
            Some(ejection) => {
                ejection.duration = (ejection.duration * 2).min(MAX_EJECTION);
                ejection.until = now + ejection.duration;
                false
            }
        }
    }

    pub fn failure_score(&self, now: Instant) -> f64 {
        let Some(score) = self.failure_score else { return 0.0 };
        let half_lives = (now - score.updated).div_duration_f64(FAILURE_SCORE_HALF_LIFE);
        score.value * 0.5f64.powf(half_lives)
    }

    fn add_to_failure_score(&mut self, change: f64, now: Instant) {
        let since = self.throttled_since(now);
        let value = (self.failure_score(now) + change).min(MAX_FAILURE_SCORE);
        let above_threshold_since = (value > THROTTLING_THRESHOLD).then(|| since.unwrap_or(now));
        self.failure_score = (value > 0.0).then_some(FailureScore { value, updated: now, above_threshold_since });
    }

    /// Since when the failure score has been above the throttling threshold without a break, if it is above it now.
    pub fn throttled_since(&self, now: Instant) -> Option<Instant> {
        let since = self.failure_score?.above_threshold_since?;
        (self.failure_score(now) > THROTTLING_THRESHOLD).then_some(since)
    }

    /// The share of requests to throttle because of the failure score, from 0 to `MAX_THROTTLED_SHARE`.
    pub fn throttled_share(&self, now: Instant) -> f64 {
        let excess = (self.failure_score(now) - THROTTLING_THRESHOLD).max(0.0);
        MAX_THROTTLED_SHARE * excess / (MAX_FAILURE_SCORE - THROTTLING_THRESHOLD)
    }

    /// Whether the record may be dropped: no `Retry-After` is in force, any ejection has run out, and nothing is
    /// throttled.
    pub fn is_stale(&self, now: Instant) -> bool {
        self.retry_after(PriorityClass::Low, now).is_none()
            && self.ejection.is_none_or(|it| it.until < now)
            && self.throttled_share(now) == 0.0
    }
}
