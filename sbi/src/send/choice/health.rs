//! What the outcomes of earlier requests say of one peer (TS 29.500 clause 6.4.2).

use std::time::Duration;

use ngmlc_api::Cause;
use tokio::time::Instant;

use super::throttle::Throttle;
use crate::priority::PriorityClass;

/// How long a peer that has failed is avoided, at first and at most.
const MIN_EJECTION: Duration = Duration::from_secs(1);
const MAX_EJECTION: Duration = Duration::from_secs(16);
/// A `Retry-After` holds for no longer, so that one wrong answer cannot ban a peer.
const MAX_RETRY_AFTER: Duration = Duration::from_secs(600);

/// Strain is refusals and timeouts, less the requests that were taken. So it grows once fewer than half are taken: Annex
/// A's K of 2. Between these two, the share that is withheld grows from none to all but a tenth.
const THROTTLING_THRESHOLD: f64 = 10.0;
const MAX_FAILURE_SCORE: f64 = 46.0;
const MAX_THROTTLED_SHARE: f64 = 0.9;
const FAILURE_SCORE_HALF_LIFE: Duration = Duration::from_secs(5);

/// Until when a peer has asked to be left alone, and how.
#[derive(Clone, Copy)]
pub(super) struct RetryAfter {
    pub until: Instant,
    pub cause: Cause,
}

#[derive(Clone, Copy)]
struct Ejection {
    until: Instant,
    duration: Duration,
}

#[derive(Clone, Copy)]
struct FailureScore {
    value: f64,
    updated: Instant,
    above_threshold_since: Option<Instant>,
}

#[derive(Default)]
pub(super) struct Health {
    /// By the urgency of the request that was refused. A peer may well take more urgent ones meanwhile.
    retry_afters: [Option<RetryAfter>; 5],
    ejection: Option<Ejection>,
    failure_score: Option<FailureScore>,
    pub throttle: Throttle,
}

impl Health {
    pub fn record_success(&mut self, now: Instant) {
        self.ejection = None;
        self.add_to_failure_score(-1.0, now);
    }

    /// Others are tried first, until it has answered again.
    pub fn record_failure(&mut self, now: Instant) {
        let duration = self.ejection.map_or(MIN_EJECTION, |ejection| ejection.duration);
        self.ejection = Some(Ejection { until: now + duration, duration });
    }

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

    pub fn retry_after(&self, priority_class: PriorityClass, now: Instant) -> Option<RetryAfter> {
        self.retry_afters[..=priority_class as usize]
            .iter()
            .flatten()
            .copied()
            .filter(|it| it.until > now)
            .max_by_key(|it| it.until)
    }

    pub fn has_failed(&self) -> bool {
        self.ejection.is_some()
    }

    /// Whether others are to be tried first. At the end of each rest, one request finds out whether it is back, and that
    /// is never an emergency.
    pub fn is_avoided(&mut self, priority_class: PriorityClass, now: Instant) -> bool {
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

    pub fn throttled_since(&self, now: Instant) -> Option<Instant> {
        let since = self.failure_score?.above_threshold_since?;
        (self.failure_score(now) > THROTTLING_THRESHOLD).then_some(since)
    }

    /// The share of requests that it is to be spared.
    pub fn throttled_share(&self, now: Instant) -> f64 {
        let excess = (self.failure_score(now) - THROTTLING_THRESHOLD).max(0.0);
        MAX_THROTTLED_SHARE * excess / (MAX_FAILURE_SCORE - THROTTLING_THRESHOLD)
    }

    /// Whether forgetting it would lose nothing that matters.
    pub fn is_stale(&self, now: Instant) -> bool {
        self.retry_after(PriorityClass::Low, now).is_none()
            && self.ejection.is_none_or(|it| it.until < now)
            && self.throttled_share(now) == 0.0
    }
}
